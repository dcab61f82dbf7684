package io.github.cfnunit.model;

/** One pass of an {@code Fn::ForEach} loop. */
public interface LoopPass {
  /** Returns the name of the loop: {@code Subnets} for {@code Fn::ForEach::Subnets}. */
  String name();

  /** Returns the identifier that the loop binds. */
  String identifier();

  /** Returns the item that the identifier stood for. */
  String value();
}
