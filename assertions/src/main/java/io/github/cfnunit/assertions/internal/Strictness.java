package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.view.NodeValue;

/** Sets whether the maps within an expectation may have more keys than it names. */
public record Strictness(Expected inner, boolean exact) implements Expected {
  @Override
  public void compare(NodeValue actual, Outcome outcome) {
    boolean outer = outcome.exact;
    outcome.exact = exact;
    inner.compare(actual, outcome);
    outcome.exact = outer;
  }

  @Override
  public int weight() {
    return inner.weight();
  }

  @Override
  public String toString() {
    return (exact && !(inner instanceof ScalarLike) ? "exactly " : "") + inner;
  }
}
