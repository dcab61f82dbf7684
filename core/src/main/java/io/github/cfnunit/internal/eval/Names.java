package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Glob;
import io.github.cfnunit.internal.tree.Pass;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of one section: those that it has, and those that it may come to have. */
final class Names {
  /**
   * Names that a macro, or a loop with unknown items, may generate.
   *
   * @param pass the pass whose item would settle them, for a loop
   */
  record Possible(Glob names, @Nullable Pass pass) {}

  private final Map<String, Entry> known = new LinkedHashMap<>();
  private final List<Possible> possible = new ArrayList<>();

  void add(Entry entry) {
    known.putIfAbsent(entry.key(), entry);
  }

  void allow(Glob names, @Nullable Pass pass) {
    possible.add(new Possible(names, pass));
  }

  @Nullable Entry get(String name) {
    return known.get(name);
  }

  Set<String> all() {
    return known.keySet();
  }

  int size() {
    return known.size() + possible.size();
  }

  List<Possible> possibly(String name) {
    return possible.stream().filter(each -> each.names().matches(name)).toList();
  }

  boolean couldHave(Glob names) {
    return possible.stream().anyMatch(each -> each.names().overlaps(names))
        || known.keySet().stream().anyMatch(names::matches);
  }
}
