package io.github.cfnunit.assertions.internal;

import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** The failure of an assertion whose negation would fail too. */
public final class CannotTellError extends AssertionFailedError {
  private static final long serialVersionUID = 1L;

  /** AssertJ calls this one to add the line to a soft failure. */
  public CannotTellError(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  CannotTellError(String message, String expected, @Nullable String actual) {
    super(message, expected, actual);
  }

  /** Returns whether the error is one of these, or a bundle with one in it. */
  public static boolean isIn(Throwable error) {
    return error instanceof CannotTellError
        || (error instanceof MultipleFailuresError several
            && several.getFailures().stream().anyMatch(CannotTellError::isIn));
  }
}
