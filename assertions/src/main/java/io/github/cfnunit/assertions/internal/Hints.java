package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.input.Parameter;
import io.github.cfnunit.internal.input.StandIn;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.SubText;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Advice on values that are not known offline. */
public final class Hints {
  private Hints() {}

  /** Says how to give the first unknown part of a value a stand-in, if it has such a part. */
  public static @Nullable String forUnknown(Node value, Evaluation stack) {
    Matcher dynamic =
        Scalar.DYNAMIC_REFERENCE.matcher(value instanceof Scalar scalar ? scalar.text() : "");
    if (dynamic.find()) {
      return standIn(StandIn.text(StandIn.Group.DYNAMIC_REFERENCE, dynamic.group(1)));
    }
    for (Call call : value instanceof Call ? Nodes.calls(value) : List.<Call>of()) {
      for (Node part : SubText.parts(call)) {
        StandIn key = part instanceof Call unknown ? StandIn.of(unknown) : null;
        Parameter parameter = key == null ? null : stack.parameters().get(key.name());
        if (key != null && key.group() == StandIn.Group.REF && parameter != null) {
          return parameter.isSecret()
              ? key.name()
                  + " is NoEcho, so its value is never filled in; expect ref(\""
                  + key.name()
                  + "\")"
              : "parameter "
                  + key.name()
                  + " has no value; give it one with parameters = \""
                  + key.name()
                  + "=VALUE\" or Inputs.withParameter";
        }
        if (key != null && !key.name().startsWith("AWS::")) {
          return standIn(key);
        }
      }
    }
    return value instanceof Call ? "this value is known only at deployment" : null;
  }

  private static String standIn(StandIn key) {
    return "this value is known only at deployment; match it with ref, getAtt or sub, or give it a stand-in: standIns = \""
        + key.group().key()
        + ": {'"
        + key.name()
        + "': VALUE}\"";
  }
}
