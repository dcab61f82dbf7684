package io.github.cfnunit.lint.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Sequence;
import java.util.List;

/** What is known of one resource type. */
public record ResourceSchema(JsonSchema properties, List<String> attributes, boolean stateful) {
  /** Whether a change replaces the resource, the least first. */
  public enum Replacement {
    NO,
    MAYBE,
    YES;

    public Replacement max(Replacement other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** An entry that ends in ".*" stands for everything below it. */
  public boolean hasAttribute(String name) {
    return attributes.contains(name)
        || attributes.stream()
            .anyMatch(
                each ->
                    each.endsWith(".*") && name.startsWith(each.substring(0, each.length() - 1)));
  }

  /** Returns what a change at a path below Properties does, given the values on either side. */
  public Replacement replacement(List<Object> path, List<Node> values) {
    JsonNode schema = properties.root();
    Replacement result = Replacement.NO;
    for (Object step : path) {
      schema = below(schema, step);
      result = result.max(flag(schema));
    }
    for (Node value : values) {
      result = result.max(within(schema, value));
    }
    return result;
  }

  private Replacement within(JsonNode schema, Node value) {
    Replacement result = flag(schema);
    if (value instanceof Mapping map) {
      for (Entry entry : map.entries()) {
        result = result.max(within(below(schema, entry.key()), entry.value()));
      }
    } else if (value instanceof Sequence list) {
      for (Node item : list.items()) {
        result = result.max(within(below(schema, 0), item));
      }
    }
    return result;
  }

  private JsonNode below(JsonNode schema, Object step) {
    JsonNode resolved = properties.resolve(schema);
    return step instanceof Integer
        ? resolved.path("items")
        : resolved.path("properties").path(step.toString());
  }

  private static Replacement flag(JsonNode schema) {
    String flag = schema.path("replaces").asText();
    return flag.equals("yes")
        ? Replacement.YES
        : flag.equals("maybe") ? Replacement.MAYBE : Replacement.NO;
  }
}
