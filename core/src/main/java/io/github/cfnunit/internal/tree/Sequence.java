package io.github.cfnunit.internal.tree;

import java.util.ArrayList;
import java.util.List;

/** A list. */
public record Sequence(List<Node> items, Origin origin) implements Node {
  public Sequence {
    items = List.copyOf(items);
  }

  public static Sequence of(Origin origin, Node... items) {
    return new Sequence(List.of(items), origin);
  }

  public static Sequence ofStrings(List<String> texts, Origin origin) {
    List<Node> items = new ArrayList<>(texts.size());
    for (String text : texts) {
      items.add(Scalar.string(text, origin));
    }
    return new Sequence(items, origin);
  }

  public Node item(int index) {
    return items.get(index);
  }

  public int size() {
    return items.size();
  }
}
