package io.github.cfnunit.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sameness of evaluated values as the service sees it. */
public final class Equivalence {
  private Equivalence() {}

  /**
   * Scalars are compared as text, maps without regard to order, and strings with unknown parts
   * whichever function built them.
   */
  public static boolean same(Node a, Node b) {
    if (a instanceof Scalar x && b instanceof Scalar y) {
      return x.text().equals(y.text());
    }
    if (a instanceof Sequence x && b instanceof Sequence y) {
      return same(x.items(), y.items());
    }
    if (a instanceof Mapping x && b instanceof Mapping y) {
      Map<String, Node> others = new HashMap<>();
      y.entries().forEach(entry -> others.put(entry.key(), entry.value()));
      return x.entries().size() == others.size()
          && x.entries().stream()
              .allMatch(
                  entry ->
                      others.containsKey(entry.key())
                          && same(entry.value(), others.get(entry.key())));
    }
    if (a instanceof Call && b instanceof Call) {
      List<Node> these = SubText.parts(a);
      List<Node> those = SubText.parts(b);
      if (these.size() == 1
          && those.size() == 1
          && these.get(0) instanceof Call x
          && those.get(0) instanceof Call y) {
        return x.is(y.function()) && same(x.argument(), y.argument());
      }
      return same(these, those);
    }
    return a instanceof Null && b instanceof Null;
  }

  public static boolean same(List<Node> these, List<Node> those) {
    return these.size() == those.size()
        && IntStream.range(0, these.size()).allMatch(i -> same(these.get(i), those.get(i)));
  }
}
