package io.github.cfnunit.internal.view;

/** An attempt to read a value that only a deployment can tell. */
public final class UnknownValueException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  private final transient NodeValue value;

  UnknownValueException(String message, NodeValue value) {
    super(message);
    this.value = value;
  }

  public NodeValue value() {
    return value;
  }
}
