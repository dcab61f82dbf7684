package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.view.NodeValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The differences that a comparison found, as data. */
public final class Outcome {
  /** A place where the value is not as expected. */
  public record Difference(NodeValue actual, String expected, @Nullable String hint) {}

  private final Evaluation stack;
  private final List<Difference> differences = new ArrayList<>();
  private int cost;
  boolean exact;

  private Outcome(Evaluation stack, boolean exact) {
    this.stack = stack;
    this.exact = exact;
  }

  public static Outcome of(Expected expected, NodeValue actual, Evaluation stack) {
    return new Outcome(stack, false).trial(expected, actual);
  }

  /** Compares on the side, without adding to this outcome. */
  Outcome trial(Expected expected, NodeValue actual) {
    Outcome trial = new Outcome(stack, exact);
    expected.compare(actual, trial);
    return trial;
  }

  Evaluation stack() {
    return stack;
  }

  void check(boolean holds, NodeValue actual, Expected expected) {
    if (!holds) {
      differ(actual, expected, null);
    }
  }

  void differ(NodeValue actual, Expected expected, @Nullable String hint) {
    differences.add(new Difference(actual, expected.toString(), hint));
    cost += expected.weight();
  }

  void include(Outcome other) {
    differences.addAll(other.differences);
    cost += other.cost;
  }

  public boolean matches() {
    return differences.isEmpty();
  }

  public List<Difference> differences() {
    return Collections.unmodifiableList(differences);
  }

  /** Returns how far from matching the value is, for ranking near misses. */
  public int cost() {
    return cost;
  }
}
