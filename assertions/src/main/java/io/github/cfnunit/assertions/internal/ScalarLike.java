package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.internal.write.JsonWriter;
import java.math.BigDecimal;

/** A string, number or boolean, which the service compares as text. */
record ScalarLike(String text, Scalar.Type type) implements Expected {
  @Override
  public void compare(NodeValue actual, Outcome outcome) {
    Node node = actual.node();
    if (node instanceof Mapping || node instanceof Sequence) {
      // No string equals a map or list, so this one can only be meant as YAML or JSON.
      Document document = Document.parse("the expected value", text);
      if (document.root() instanceof Mapping
          || document.root() instanceof Sequence
          || (document.root() == null && text.contains("\n"))) {
        Expectations.of(document.data()).compare(actual, outcome);
        return;
      }
    }
    if (!(node instanceof Scalar scalar && (scalar.text().equals(text) || isSameNumber(scalar)))) {
      outcome.differ(actual, this, node == null ? null : Hints.forUnknown(node, outcome.stack()));
    }
  }

  /** A Java double cannot say whether it was written 1.5 or 1.50. */
  private boolean isSameNumber(Scalar scalar) {
    BigDecimal expected =
        type == Scalar.Type.NUMBER && scalar.type() == Scalar.Type.NUMBER
            ? Scalar.number(text)
            : null;
    BigDecimal actual = Scalar.number(scalar.text());
    return expected != null && actual != null && expected.compareTo(actual) == 0;
  }

  @Override
  public String toString() {
    return type == Scalar.Type.STRING
        ? JsonWriter.compact(Scalar.string(text, Origin.NOWHERE))
        : text;
  }
}
