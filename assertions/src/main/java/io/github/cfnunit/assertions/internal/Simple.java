package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.SubText;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.internal.write.JsonWriter;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Expectations that need no more than a test on the value. */
public record Simple(String description, BiPredicate<NodeValue, Outcome> test) implements Expected {
  public static final Expected ABSENT = new Simple("absent", (actual, outcome) -> !actual.exists());
  public static final Expected ANY_VALUE =
      new Simple("any value", (actual, outcome) -> actual.exists());

  public static Expected not(Expected expected) {
    return new Simple(
        expected.toString().equals(ANY_VALUE.toString()) ? "absent" : "not " + expected,
        (actual, outcome) -> !outcome.trial(expected, actual).matches());
  }

  /** Unknown parts of a string are searched as they would be written in {@code Fn::Sub}. */
  public static Expected regex(Pattern pattern) {
    return new Simple(
        "a string with a match for /" + pattern + "/",
        (actual, outcome) -> {
          Node node = actual.node();
          boolean isText =
              node instanceof Scalar
                  || (node instanceof Call
                      && SubText.parts(node).stream().anyMatch(Scalar.class::isInstance));
          return node != null && isText && pattern.matcher(JsonWriter.asText(node)).find();
        });
  }

  @Override
  public void compare(NodeValue actual, Outcome outcome) {
    outcome.check(test.test(actual, outcome), actual, this);
  }

  @Override
  public String toString() {
    return description;
  }
}
