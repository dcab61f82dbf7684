package io.github.cfnunit.internal.vet;

import io.github.cfnunit.internal.read.EmbeddedJson;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Scalar;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a template really has at some kind of place. It is looked up only when it is needed. */
record Written(Supplier<List<Node>> nodes) {
  static final Written NOTHING = new Written(List::of);

  Written below(String key) {
    return each(node -> Stream.ofNullable(node.get(key)));
  }

  Written items() {
    return each(node -> Nodes.oneOrMany(node).stream());
  }

  boolean has(String key) {
    return any(node -> node.get(key) != null);
  }

  boolean any(Predicate<Node> test) {
    return nodes.get().stream().anyMatch(test);
  }

  private Written each(Function<Node, Stream<Node>> step) {
    return new Written(
        () -> nodes.get().stream().flatMap(step).flatMap(Written::readings).toList());
  }

  /** An Fn::If stands for both its branches, and a string for the JSON in it too. */
  private static Stream<Node> readings(Node node) {
    Call call = Call.from(node);
    if (call != null && call.ifCondition() != null) {
      return call.arguments().stream().skip(1).flatMap(Written::readings);
    }
    boolean mayBeJson =
        node instanceof Call
            || (node instanceof Scalar text && text.text().stripLeading().startsWith("{"));
    return Stream.concat(
        Stream.of(node), Stream.ofNullable(mayBeJson ? EmbeddedJson.read(node) : null));
  }
}
