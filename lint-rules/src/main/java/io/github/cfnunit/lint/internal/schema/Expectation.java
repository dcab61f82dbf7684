package io.github.cfnunit.lint.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.github.cfnunit.internal.tree.Scalar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The schemas that may apply at one place, as far as coercing a value to them needs to know. */
record Expectation(JsonSchema document, List<JsonNode> schemas) {
  private static final int MOST_SCHEMAS = 100;
  private static final List<String> COMBINATORS = List.of("allOf", "anyOf", "oneOf");
  private static final Set<String> HARMLESS = Set.of("type", "replaces", "description");

  static Expectation of(JsonSchema document, List<JsonNode> candidates) {
    List<JsonNode> schemas = new ArrayList<>(1);
    candidates.forEach(candidate -> collect(document, candidate, schemas));
    return new Expectation(document, schemas);
  }

  private static void collect(JsonSchema document, JsonNode candidate, List<JsonNode> schemas) {
    JsonNode schema = document.resolve(candidate);
    if (schema.isObject()
        && schemas.size() < MOST_SCHEMAS
        && schema.size() > (schema.has("replaces") ? 1 : 0)) {
      schemas.add(schema);
      for (String combinator : COMBINATORS) {
        for (JsonNode member : schema.path(combinator)) {
          collect(document, member, schemas);
        }
      }
    }
  }

  Expectation property(String name) {
    List<JsonNode> below = new ArrayList<>(1);
    for (JsonNode schema : schemas) {
      JsonNode named = schema.path("properties").get(name);
      below.add(named == null ? schema.path("additionalProperties") : named);
      if (named == null) {
        schema.path("patternProperties").forEach(below::add);
      }
    }
    return of(document, below);
  }

  Expectation item() {
    return of(document, schemas.stream().map(schema -> schema.path("items")).toList());
  }

  boolean isAnything() {
    return schemas.isEmpty();
  }

  /** Returns whether every scalar passes, so that its value need not be worked out. */
  boolean takesAnyScalar() {
    return allows("string")
        && schemas.stream()
            .allMatch(
                schema ->
                    schema.properties().stream()
                        .allMatch(keyword -> HARMLESS.contains(keyword.getKey())));
  }

  boolean allows(String type) {
    for (JsonNode schema : schemas) {
      JsonNode types = schema.path("type");
      for (JsonNode each : types.isArray() ? types : List.of(types)) {
        if (type.equals(each.textValue())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the scalar as the service would hand it to the resource's provider. */
  JsonNode coerce(String text) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (!allows("string")) {
      BigDecimal number =
          allows("integer") || allows("number") ? Scalar.number(text.strip()) : null;
      if (number != null) {
        return JsonSchema.number(number);
      }
      if (allows("boolean") && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
        return nodes.booleanNode(text.equalsIgnoreCase("true"));
      }
    }
    return nodes.textNode(text);
  }
}
