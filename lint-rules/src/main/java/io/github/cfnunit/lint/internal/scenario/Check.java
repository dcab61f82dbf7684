package io.github.cfnunit.lint.internal.scenario;

/** The code behind one or more rules. It looks at one world and reports to it. */
@FunctionalInterface
public interface Check {
  void run(World world);
}
