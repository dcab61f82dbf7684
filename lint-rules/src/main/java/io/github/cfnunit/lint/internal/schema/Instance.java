package io.github.cfnunit.lint.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.lint.internal.scenario.Circumstance;
import java.util.Map;

/**
 * One concrete value to validate, with the place in the template that each part came from.
 *
 * @param key where the key or list item is that holds it
 * @param parts by key or index in the JSON
 * @param dropped the keys that {@code AWS::NoValue} took out, and when it does
 * @param unknown whether the JSON merely holds the place of a value, or of some keys
 */
record Instance(
    JsonNode json,
    Node node,
    Origin key,
    NodePath path,
    Circumstance when,
    Map<Object, Instance> parts,
    Map<String, Circumstance> dropped,
    boolean unknown) {
  /** Returns where to point for something that is missing from it: its key, or its own branch. */
  Origin anchor() {
    return node instanceof Mapping && !when.isAlways() ? node.origin() : key;
  }

  boolean hasUnknownPart() {
    return unknown || parts.values().stream().anyMatch(Instance::hasUnknownPart);
  }

  /** Returns what must hold for all of this to be as it is. */
  Circumstance whole() {
    Circumstance all = when;
    for (Instance part : parts.values()) {
      all = all.and(part.whole());
    }
    for (Circumstance each : dropped.values()) {
      all = all.and(each);
    }
    return all;
  }
}
