package io.github.cfnunit.lint.internal.rules.engine;

import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Glob;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Null;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.SubText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what is known of strings that are partly unknown. */
final class Embedded {
  /** Stands for an unknown part. */
  private static final String GAP = "\0";

  private Embedded() {}

  static Call unknown(Origin origin) {
    return new Call(Call.UNKNOWN, new Null(origin), origin);
  }

  static Glob glob(@Nullable Node string) {
    return string == null ? Glob.ANY : new Glob(List.of(withGaps(string).split(GAP, -1)));
  }

  static boolean mentions(Node tree, String text) {
    boolean[] found = {false};
    Nodes.walk(
        tree, node -> found[0] |= node instanceof Scalar scalar && scalar.text().contains(text));
    return found[0];
  }

  private static String withGaps(Node string) {
    StringBuilder text = new StringBuilder();
    for (Node part : SubText.parts(string)) {
      text.append(part instanceof Scalar scalar ? scalar.text() : GAP);
    }
    return text.indexOf("{{resolve:") < 0
        ? text.toString()
        : Scalar.DYNAMIC_REFERENCE.matcher(text).replaceAll(GAP);
  }
}
