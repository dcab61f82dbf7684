package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Equivalence;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.internal.write.JsonWriter;
import java.util.Map;

/** Whatever a function gives in the stack under test, with its parameters and stand-ins. */
public record CallLike(Call call) implements Expected {
  @Override
  public void compare(NodeValue actual, Outcome outcome) {
    Evaluation.Outcome expected = outcome.stack().evaluate(call, Map.of(), actual.path());
    Node value = expected.value();
    if (actual.node() == null ? !Call.isNoValue(value) : !Equivalence.same(value, actual.node())) {
      String hint =
          expected.problems().stream()
              .map(Problem::messageWithHelp)
              .findFirst()
              .orElse(
                  value instanceof Call
                      ? null
                      : "in this stack the expected value is " + JsonWriter.compact(value));
      outcome.differ(actual, this, hint);
    }
  }

  @Override
  public String toString() {
    return JsonWriter.compact(call);
  }
}
