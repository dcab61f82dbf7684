package io.github.cfnunit.internal.view;

/** Opens a {@link Facade}. */
public final class Facades {
  private Facades() {}

  public static <T> T open(Facade<T> facade) {
    return facade.behind;
  }
}
