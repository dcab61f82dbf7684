package io.github.cfnunit.lint.internal.diff;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Equivalence;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.tree.SubText;
import io.github.cfnunit.lint.internal.schema.ResourceSchema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the values that differ between two definitions of a resource or output. */
final class Comparison {
  private static final List<String> ATTRIBUTE_ORDER = List.of("Type", "Properties");

  private final Evaluation before;
  private final Evaluation after;
  private final Set<String> changedSecrets = new HashSet<>();

  Comparison(Evaluation before, Evaluation after) {
    this.before = before;
    this.after = after;
    after
        .parameters()
        .forEach(
            (name, parameter) -> {
              String old = before.valueOf(name);
              if (parameter.isSecret()
                  && old != null
                  && after.valueOf(name) != null
                  && !old.equals(after.valueOf(name))) {
                changedSecrets.add(name);
              }
            });
  }

  /** A Condition is left out: both definitions are switched on, whatever it is called. */
  List<ValueChange> of(Node old, Node now) {
    Set<String> attributes = new LinkedHashSet<>(ATTRIBUTE_ORDER);
    attributes.addAll(keys(old, now));
    attributes.remove("Condition");
    List<ValueChange> changes = new ArrayList<>();
    Node none = new Mapping(List.of(), now.origin());
    for (String attribute : attributes) {
      Node a = old.get(attribute);
      Node b = now.get(attribute);
      if (attribute.equals("Properties")) {
        compare(
            NodePath.of(attribute),
            Objects.requireNonNullElse(a, none),
            Objects.requireNonNullElse(b, none),
            changes);
      } else if (!attribute.equals("DependsOn")
          || !Set.copyOf(Nodes.texts(a)).equals(Set.copyOf(Nodes.texts(b)))) {
        compare(NodePath.of(attribute), a, b, changes);
      }
    }
    return changes;
  }

  private void compare(
      NodePath path, @Nullable Node a, @Nullable Node b, List<ValueChange> changes) {
    if (a instanceof Mapping && b instanceof Mapping) {
      keys(a, b).forEach(key -> compare(path.then(key), a.get(key), b.get(key), changes));
    } else if (a instanceof Sequence x && b instanceof Sequence y && x.size() == y.size()) {
      for (int i = 0; i < x.size(); i++) {
        compare(path.then(i), x.item(i), y.item(i), changes);
      }
    } else if (a == null || b == null ? a != null || b != null : !Equivalence.same(a, b)) {
      changes.add(new ValueChange(path, a, b, ResourceSchema.Replacement.NO, null));
    } else if (b instanceof Call && !changedSecrets.isEmpty()) {
      after.namesIn(b).stream()
          .filter(changedSecrets::contains)
          .findFirst()
          .ifPresent(
              secret ->
                  changes.add(new ValueChange(path, a, b, ResourceSchema.Replacement.NO, secret)));
    }
  }

  private static Set<String> keys(Node a, Node b) {
    Set<String> keys = new LinkedHashSet<>();
    Stream.of(a, b)
        .filter(Mapping.class::isInstance)
        .forEach(map -> keys.addAll(((Mapping) map).keys()));
    return keys;
  }

  /** Returns whether the two sides differ whatever their unknown parts turn out to be. */
  boolean isCertain(ValueChange change) {
    if (change.before() == null
        || change.after() == null
        || change.cause() != null
        || (change.before() instanceof Sequence && change.after() instanceof Sequence)) {
      return true;
    }
    List<Node> these = unknownParts(change.before());
    List<Node> those = unknownParts(change.after());
    return Equivalence.same(these, those)
        || (areResources(these, before) && areResources(those, after));
  }

  private static List<Node> unknownParts(Node value) {
    if (value instanceof Scalar scalar && scalar.hasDynamicReference()) {
      return List.of(value);
    }
    return SubText.parts(value).stream().filter(Call.class::isInstance).toList();
  }

  /** Two resources never have one physical ID. */
  private static boolean areResources(List<Node> parts, Evaluation stack) {
    Node resources = stack.template().get("Resources");
    return !parts.isEmpty()
        && resources != null
        && parts.stream()
            .allMatch(
                part ->
                    part instanceof Call call
                        && call.refName() != null
                        && resources.get(call.refName()) != null);
  }
}
