package io.github.cfnunit.internal.catalog;

/** Whether a change replaces the resource, the least first. */
public enum Replacement {
  NO,
  MAYBE,
  YES;

  public Replacement max(Replacement other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
