package io.github.cfnunit.model;

/** An output of a stack. */
public interface Output {
  /** Returns the logical ID, with loop placeholders replaced. */
  String logicalId();

  /** Returns its {@code Value}. */
  Value value();

  /** Returns the name it is exported under, which does not exist if it is not exported. */
  Value exportName();

  /** Returns the whole definition. */
  Value definition();

  /** Returns where the logical ID is written, and the loop passes that made it. */
  Location location();
}
