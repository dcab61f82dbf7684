package io.github.cfnunit.internal.view;

/**
 * A public type that is a view of an internal one. The other modules get at what is behind it
 * through {@link Facades}, so that no public method has to offer it.
 */
public abstract class Facade<T> {
  final T behind;

  protected Facade(T behind) {
    this.behind = behind;
  }
}
