package io.github.cfnunit.assertions.internal;

import static java.util.stream.Collectors.joining;

import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.view.NodeValue;
import java.util.List;
import java.util.Map;

/** A map with at least these entries, or in an exact comparison with only these. */
record MapLike(Map<String, Expected> entries) implements Expected {
  @Override
  public void compare(NodeValue value, Outcome outcome) {
    NodeValue actual =
        value.node() instanceof Call call && entries.containsKey(call.function())
            ? NodeValue.of(call.asMapping(), value.path())
            : value;
    if (!(actual.node() instanceof Mapping map)) {
      outcome.differ(actual, this, null);
      return;
    }
    entries.forEach((key, expected) -> expected.compare(actual.child(key), outcome));
    for (String key : outcome.exact ? map.keys() : List.<String>of()) {
      outcome.check(entries.containsKey(key), actual.child(key), Simple.ABSENT);
    }
  }

  @Override
  public int weight() {
    return Math.max(1, entries.values().stream().mapToInt(Expected::weight).sum());
  }

  @Override
  public String toString() {
    return entries.entrySet().stream()
        .map(entry -> new ScalarLike(entry.getKey(), Scalar.Type.STRING) + ":" + entry.getValue())
        .collect(joining(",", "{", "}"));
  }
}
