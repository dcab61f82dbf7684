package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.fault.Limit;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;

/** Counts the work of an evaluation against the limits. */
final class Budget {
  private long values;
  private long characters;
  private long generated;
  private int depth;

  void enter(Node node) {
    Limit.EVALUATION.check(++values, node.origin());
    Limit.NESTING.check(depth++, node.origin());
    // The indentation that it is printed with.
    spendText(depth, node.origin());
  }

  void leave() {
    depth--;
  }

  void spendText(long length, Origin origin) {
    characters += length;
    Limit.TOTAL_TEXT.check(characters, origin);
  }

  /** To be called before a string of the given length is built. */
  void spendString(long length, Origin origin) {
    Limit.STRING_LENGTH.check(length, origin);
    spendText(length, origin);
  }

  void spendValues(long count, Origin origin) {
    values += count;
    Limit.EVALUATION.check(values, origin);
  }

  /** Charges for comparing a name with so many others, each much cheaper than a value. */
  void spendSearch(int names, Origin origin) {
    spendValues(names / 50, origin);
  }

  /** Charges for one more use of a tree that is shared, not copied. */
  Node reuse(Node tree) {
    Nodes.walk(
        tree,
        node -> {
          spendValues(1, tree.origin());
          spendText(node instanceof Scalar scalar ? scalar.text().length() : 0, tree.origin());
        });
    return tree;
  }

  void generate(Origin loop) {
    Limit.GENERATED_KEYS.check(++generated, loop);
  }

  long spent() {
    return values;
  }
}
