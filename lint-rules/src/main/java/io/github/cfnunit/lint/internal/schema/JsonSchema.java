package io.github.cfnunit.lint.internal.schema;

import static io.github.cfnunit.internal.fault.Words.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.DialectId;
import com.networknt.schema.keyword.KeywordType;
import com.networknt.schema.keyword.NonValidationKeyword;
import com.networknt.schema.regex.RegularExpression;
import io.github.cfnunit.internal.fault.Patterns;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Refusal;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.read.FileErrors;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.write.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A JSON Schema (draft 7) that refers to nothing outside itself. */
public final class JsonSchema {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final int DEEPEST_REFERENCE = 20;

  /** Loads the validator's classes only when something is validated. */
  private static final class Registry {
    static final SchemaRegistry INSTANCE =
        SchemaRegistry.withDialect(

            // Draft 7 without its formats, which the service does not assert and which are slow to
            // load.
            Dialect.builder(DialectId.DRAFT_7)
                .specificationVersion(SpecificationVersion.DRAFT_7)
                .idKeyword("$id")
                .keywords(KeywordType.getKeywords(SpecificationVersion.DRAFT_7))
                .unknownKeywordFactory((name, context) -> new NonValidationKeyword(name))
                .build(),
            builder ->
                builder.schemaRegistryConfig(
                    SchemaRegistryConfig.builder()
                        .locale(Locale.ROOT)
                        .preloadSchema(false)
                        .formatAssertionsEnabled(false)
                        .regularExpressionFactory(JsonSchema::regularExpression)
                        .build()));
  }

  private final JsonNode root;
  private volatile @Nullable Schema compiled;

  private JsonSchema(JsonNode root) {
    this.root = root;
  }

  /** Reads one of CfnUnit's own schemas. */
  static JsonSchema parse(String json) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      parser.nextToken();
      return new JsonSchema(read(parser));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonSchema resource(Class<?> beside, String name) {
    return parse(Bundled.text(beside, name));
  }

  /** Takes a user's schema, less anything that would make the validator fetch another. */
  static JsonSchema of(Node schema) {
    JsonSchema result = parse(JsonWriter.compact(schema));
    Nodes.walk(
        schema,
        node -> {
          if (node.get("$ref") instanceof Scalar target
              && (!target.text().matches("#(/.*)?")
                  || result.root.at(target.text().substring(1)).isMissingNode())) {
            throw FileErrors.invalid(
                target.origin(),
                "$ref must point into the same file, and " + quote(target.text()) + " does not");
          }
        });
    for (String keyword : List.of("$schema", "$id")) {
      removeEverywhere(result.root, keyword);
    }
    return result;
  }

  private static void removeEverywhere(JsonNode node, String keyword) {
    if (node instanceof ObjectNode object && object.path(keyword).isTextual()) {
      object.remove(keyword);
    }
    node.forEach(child -> removeEverywhere(child, keyword));
  }

  /** Builds the tree by hand, since setting up an ObjectMapper takes longer than a whole run. */
  private static JsonNode read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      ObjectNode object = NODES.objectNode();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.set(key, read(parser));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      ArrayNode array = NODES.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(parser));
      }
      return array;
    }
    if (token.isNumeric()) {
      return number(parser.getDecimalValue());
    }
    return token.isBoolean()
        ? NODES.booleanNode(token == JsonToken.VALUE_TRUE)
        : NODES.textNode(parser.getText());
  }

  static JsonNode number(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0
        ? NODES.numberNode(number.toBigInteger())
        : NODES.numberNode(number);
  }

  /** A pattern that Java cannot read, or cannot decide within the limit, lets everything pass. */
  private static RegularExpression regularExpression(String regex) {
    try {
      Pattern pattern = Pattern.compile(regex);
      return value -> {
        try {
          return new Patterns().finds(pattern, value, Origin.NOWHERE);
        } catch (Refusal undecided) {
          return true;
        }
      };
    } catch (PatternSyntaxException unreadable) {
      return value -> true;
    }
  }

  public JsonNode root() {
    return root;
  }

  /** Follows references to the schema that they end at. */
  public JsonNode resolve(JsonNode schema) {
    JsonNode target = schema;
    for (int i = 0; target.path("$ref").isTextual(); i++) {
      target =
          i < DEEPEST_REFERENCE
              ? root.at(target.get("$ref").asText().substring(1))
              : MissingNode.getInstance();
    }
    return target;
  }

  List<Error> validate(JsonNode instance) {
    Schema schema = compiled;
    if (schema == null) {
      schema = Registry.INSTANCE.getSchema(root);
      compiled = schema;
    }
    return schema.validate(instance);
  }

  /**
   * Returns the data of a file that is not a template.
   *
   * @throws IllegalArgumentException at the first place where it does not fit this schema
   */
  public Node require(Document file, String subject) {
    Node data = file.data();
    Instance instance = Plan.ofData(this, data).instance(0);
    for (Mismatch mismatch : Mismatch.find(this, instance, subject, 0)) {
      Problem problem = mismatch.problem();
      throw FileErrors.invalid(problem.origin(), problem.messageWithHelp());
    }
    return data;
  }
}
