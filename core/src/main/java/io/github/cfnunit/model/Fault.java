package io.github.cfnunit.model;

import java.util.Optional;

/** One reason why a template cannot be expanded or deployed. */
public interface Fault {
  /** Returns the name of the lint rule that reports this, such as {@code duplicate-logical-id}. */
  String rule();

  /** Returns what is wrong. The wording may improve between releases. */
  String message();

  /** Returns where it is wrong. */
  Location location();

  /** Returns how to put it right, if there is more to say than the message does. */
  Optional<String> help();
}
