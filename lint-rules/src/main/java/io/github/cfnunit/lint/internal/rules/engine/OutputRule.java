package io.github.cfnunit.lint.internal.rules.engine;

/** A rule that looks at each output, and is replayed as a {@link ResourceRule} is. */
public interface OutputRule {
  void checkOutput(Subject output);
}
