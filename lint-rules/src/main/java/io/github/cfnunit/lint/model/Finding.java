package io.github.cfnunit.lint.model;

import io.github.cfnunit.model.Fault;
import java.util.List;
import java.util.Map;

/** Something that a rule reports. CfnUnit implements this and may add methods to it. */
public interface Finding extends Fault {
  /** Returns how much it matters. */
  Severity severity();

  /** Returns the keys and list indexes that lead to the place in the expanded template. */
  List<Object> path();

  /** Returns parameter values under which it happens; none if it always does. */
  Map<String, String> when();
}
