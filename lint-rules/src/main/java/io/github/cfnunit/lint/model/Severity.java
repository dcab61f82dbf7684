package io.github.cfnunit.lint.model;

import java.util.Locale;

/** How much a finding matters, the gravest first. */
public enum Severity {
  /** A deployment would fail, or something would silently be lost. */
  ERROR,
  /** Probably a mistake. */
  WARNING,
  /** Something that lint could not check. */
  INFO;

  /** Returns the name in lower case, as reports and the config file spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
