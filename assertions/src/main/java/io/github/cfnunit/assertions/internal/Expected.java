package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.view.NodeValue;

/** What a value should be like. Its string form is shown in failures. */
public interface Expected {
  /** Compares the value, which may be absent, and adds to the outcome. */
  void compare(NodeValue actual, Outcome outcome);

  /** Returns how many single values this speaks of, which is what missing all of it costs. */
  default int weight() {
    return 1;
  }
}
