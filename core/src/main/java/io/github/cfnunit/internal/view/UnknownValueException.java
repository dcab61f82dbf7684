package io.github.cfnunit.internal.view;

/** An attempt to read a value that only a deployment can tell. */
public final class UnknownValueException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  UnknownValueException(String message) {
    super(message);
  }
}
