package io.github.cfnunit.internal.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a template, as written or as evaluated. */
public sealed interface Node permits Scalar, Sequence, Mapping, Call, Null {
  Origin origin();

  /** Returns the value under the key if this is a map that has it. */
  default @Nullable Node get(String key) {
    return null;
  }

  /** Returns the text under the key if that is a scalar. */
  default @Nullable String text(String key) {
    return get(key) instanceof Scalar scalar ? scalar.text() : null;
  }

  /** Returns the entries of the map under the key, or none. */
  default List<Entry> entriesOf(String key) {
    return get(key) instanceof Mapping mapping ? mapping.entries() : List.of();
  }

  /** Returns those entries by their keys, in order. */
  default Map<String, Entry> indexOf(String key) {
    Map<String, Entry> index = new LinkedHashMap<>();
    entriesOf(key).forEach(entry -> index.put(entry.key(), entry));
    return index;
  }
}
