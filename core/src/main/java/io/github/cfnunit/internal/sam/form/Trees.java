package io.github.cfnunit.internal.sam.form;

import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Rewrites trees. */
public final class Trees {
  private Trees() {}

  /** Returns the node with each child changed: values of a map, items of a list, or an argument. */
  public static Node withChildren(Node node, UnaryOperator<Node> change) {
    if (node instanceof Mapping map) {
      List<Entry> entries = new ArrayList<>(map.entries().size());
      for (Entry entry : map.entries()) {
        entries.add(entry.with(change.apply(entry.value())));
      }
      return new Mapping(entries, map.origin());
    }
    if (node instanceof Sequence list) {
      List<Node> items = new ArrayList<>(list.size());
      for (Node item : list.items()) {
        items.add(change.apply(item));
      }
      return new Sequence(items, list.origin());
    }
    return node instanceof Call call ? call.with(change.apply(call.argument())) : node;
  }
}
