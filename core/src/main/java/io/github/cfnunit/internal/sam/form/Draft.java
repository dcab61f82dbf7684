package io.github.cfnunit.internal.sam.form;

import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map being generated. What is made up for it has the origin of the line that caused it. */
public final class Draft {
  private final Origin origin;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  public Draft(Origin origin) {
    this.origin = origin;
  }

  /** Starts with the entries of the node, if it is a map. */
  public static Draft of(Node node) {
    return new Draft(node.origin()).putAll(node);
  }

  /** Sets the key, unless there is no value. */
  public Draft put(String key, @Nullable Node value) {
    if (value != null) {
      Entry old = entries.get(key);
      entries.put(key, old == null ? new Entry(key, value.origin(), value) : old.with(value));
    }
    return this;
  }

  public Draft put(String key, @Nullable String text) {
    return text == null ? this : put(key, Scalar.string(text, origin));
  }

  public Draft put(String key, boolean value) {
    return put(key, new Scalar(Boolean.toString(value), Scalar.Type.BOOLEAN, origin));
  }

  public Draft put(String key, Draft map) {
    return put(key, map.build());
  }

  public Draft put(String key, List<String> texts) {
    return put(key, Sequence.ofStrings(texts, origin));
  }

  /** Sets a key of the map under another key, which is made if need be. */
  public Draft putWithin(String outer, String key, @Nullable Node value) {
    Node old = get(outer);
    return value == null
        ? this
        : put(outer, (old == null ? new Draft(origin) : of(old)).put(key, value));
  }

  /** Sets the keys of the node, if it is a map. */
  public Draft putAll(@Nullable Node node) {
    if (node instanceof Mapping map) {
      map.entries().forEach(entry -> entries.put(entry.key(), entry));
    }
    return this;
  }

  /** Appends to the list under the key, which is made if need be. */
  public Draft add(String key, Node item) {
    Node old = get(key);
    List<Node> items = new ArrayList<>(Nodes.oneOrMany(old));
    items.add(item);
    return put(key, new Sequence(items, old == null ? origin : old.origin()));
  }

  public Draft add(String key, Draft item) {
    return add(key, item.build());
  }

  public Draft remove(String key) {
    entries.remove(key);
    return this;
  }

  public @Nullable Node get(String key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public Origin origin() {
    return origin;
  }

  public Mapping build() {
    return new Mapping(new ArrayList<>(entries.values()), origin);
  }
}
