package io.github.cfnunit.model;

import java.util.List;

/** A place in a template as it was written. Its string form is {@code file:line:column}. */
public interface Location {
  /** Returns the path or name that the template was read under. */
  String file();

  /** Returns the line, from 1. */
  int line();

  /** Returns the column in characters, from 1. */
  int column();

  /** Returns the loop passes that made the thing at this place, outermost first. */
  List<LoopPass> loops();
}
