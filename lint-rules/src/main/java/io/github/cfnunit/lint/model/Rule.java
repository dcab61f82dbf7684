package io.github.cfnunit.lint.model;

import io.github.cfnunit.model.Resource;
import io.github.cfnunit.model.Value;

/**
 * A lint rule of your own. Its findings are located, suppressed and baselined like any others.
 *
 * @see io.github.cfnunit.lint.Policy
 */
public interface Rule {
  /**
   * Returns {@code policy/} and then lower-case words joined by hyphens. The prefix keeps the name
   * apart from built-in rules, present and future.
   */
  String name();

  /** Returns the severity of its findings, unless the config says otherwise. */
  default Severity severity() {
    return Severity.ERROR;
  }

  /**
   * Checks one resource after expansion. It is called again for each value that a property which it
   * reads can take through {@code Fn::If} and parameters, and from several threads at once. Trying
   * to read an unknown value ends the call without a finding.
   */
  void check(Resource resource, Reporter reporter);

  /** Takes a rule's findings. */
  interface Reporter {
    /** Reports a finding at the resource's logical ID. */
    void report(String message);

    /** Reports a finding at one of the resource's values. */
    void report(Value at, String message);
  }
}
