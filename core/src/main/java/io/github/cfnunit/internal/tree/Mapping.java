package io.github.cfnunit.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map with distinct keys, in the order written. */
public record Mapping(List<Entry> entries, Origin origin) implements Node {
  public Mapping {
    entries = List.copyOf(entries);
  }

  public @Nullable Entry entry(String key) {
    for (int i = 0, size = entries.size(); i < size; i++) {
      Entry entry = entries.get(i);
      if (entry.key().equals(key)) {
        return entry;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node get(String key) {
    Entry entry = entry(key);
    return entry == null ? null : entry.value();
  }

  public List<String> keys() {
    String[] keys = new String[entries.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = entries.get(i).key();
    }
    return List.of(keys);
  }
}
