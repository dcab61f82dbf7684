package io.github.cfnunit.model;

import java.util.List;
import java.util.Map;

/**
 * A value in a stack: a scalar, a list, a map, something that only a deployment can tell, or
 * nothing at all. Its string form is compact JSON.
 */
public interface Value {
  /** Returns false if the template has nothing at this place. */
  boolean exists();

  /**
   * Returns whether there is a value that can be read offline. The ARN of a resource, for one,
   * cannot be without a stand-in. A known list or map may hold unknown values.
   */
  boolean isKnown();

  /**
   * Returns the value below this one at a path such as {@code Tags[0].Value}. A key that holds dots
   * is written as it is, or as {@code ['a.b']} where that would be ambiguous. Below an unknown
   * value everything is unknown, and below an absent one absent.
   *
   * @throws IllegalArgumentException if the path is malformed
   */
  Value at(String path);

  /** Returns whether this is a scalar with the given text, so that {@code 5} is {@code "5"}. */
  boolean is(Object scalar);

  /**
   * Returns the text of a string, number or boolean.
   *
   * @throws IllegalStateException if this is anything else
   */
  String asString();

  /**
   * Returns the items of a list.
   *
   * @throws IllegalStateException if this is not a list
   */
  List<Value> asList();

  /**
   * Returns the entries of a map, in the order written.
   *
   * @throws IllegalStateException if this is not a map
   */
  Map<String, Value> asMap();

  /**
   * Returns this as a {@code String}, {@code Boolean}, {@code Integer}, {@code Long}, {@code
   * BigDecimal}, or an unmodifiable {@code List} or {@code Map} of those. An unknown value is the
   * map that spells its function, such as {@code {Ref=Vpc}}.
   *
   * @throws IllegalStateException if the value does not exist
   */
  Object toJava();

  /** Returns where the value is written, or for an absent value where its parent is. */
  Location location();
}
