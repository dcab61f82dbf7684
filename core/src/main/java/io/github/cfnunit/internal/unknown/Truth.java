package io.github.cfnunit.internal.unknown;

/** The answer to a question about a template. */
public enum Truth {
  TRUE,
  FALSE,
  /** CfnUnit cannot tell, so neither the claim nor its negation may pass. */
  UNKNOWN;

  public static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }
}
