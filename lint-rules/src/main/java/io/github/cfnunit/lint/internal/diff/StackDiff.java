package io.github.cfnunit.lint.internal.diff;

import static java.util.Objects.requireNonNull;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.eval.context.Site;
import io.github.cfnunit.internal.eval.context.Trace;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.view.OutputView;
import io.github.cfnunit.internal.view.ResourceView;
import io.github.cfnunit.lint.internal.schema.ResourceSchema;
import io.github.cfnunit.lint.internal.schema.ResourceSchema.Replacement;
import io.github.cfnunit.lint.internal.schema.ResourceSchemas;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The changes between two resolved stacks. */
@Shared
public final class StackDiff {
  /** An export that other stacks can no longer rely on: "removed" or "changed". */
  public record ExportChange(String name, String action, Origin origin) {}

  private final Evaluation before;
  private final Evaluation after;
  private final Comparison comparison;
  private final Map<String, Entry> old;
  private final Map<String, Entry> now;
  private final Map<String, Map<NodePath, ValueChange>> changes = new HashMap<>();
  private final List<ResourceChange> resources = new ArrayList<>();

  public StackDiff(ExpandedStack before, ExpandedStack after) {
    this.before = Core.evaluationOf(before);
    this.after = Core.evaluationOf(after);
    this.comparison = new Comparison(this.before, this.after);
    this.old = this.before.template().indexOf("Resources");
    this.now = this.after.template().indexOf("Resources");
    now.forEach(
        (id, resource) -> {
          if (old.containsKey(id)) {
            Map<NodePath, ValueChange> own = new LinkedHashMap<>();
            changes.put(id, own);
            for (ValueChange change : comparison.of(old.get(id).value(), resource.value())) {
              own.put(
                  change.path(),
                  change.with(replacement(resource, change, comparison.isCertain(change))));
            }
          }
        });
    followReplacements();
    list();
  }

  /** Returns the resources that change, the gravest first. */
  public List<ResourceChange> resources() {
    return Collections.unmodifiableList(resources);
  }

  public List<ResourceChange> losses() {
    return resources.stream().filter(change -> change.data() == ResourceChange.Data.LOST).toList();
  }

  private static String typeOf(Entry resource) {
    return ResourceView.of(resource).type();
  }

  private static Replacement replacement(Entry resource, ValueChange change, boolean certain) {
    List<Object> path = change.path().steps();
    if (!change.isProperty()) {
      return path.equals(List.of("Type")) ? Replacement.YES : Replacement.NO;
    }
    ResourceSchema schema = ResourceSchemas.BUNDLED.of(typeOf(resource));
    Replacement result =
        schema == null
            ? Replacement.MAYBE
            : schema.replacement(
                path.subList(1, path.size()),
                Stream.of(change.before(), change.after()).filter(Objects::nonNull).toList());
    if (result == Replacement.YES
        && schema != null
        && change.before() != null
        && change.after() != null
        && schema.replacement(path.subList(1, path.size()), List.of()) != Replacement.YES) {
      // A list changed its length, and the items that hold such properties may be the old ones.
      return Replacement.MAYBE;
    }
    return result == Replacement.YES && !certain ? Replacement.MAYBE : result;
  }

  private Replacement replacementOf(String id) {
    return changes.getOrDefault(id, Map.of()).values().stream()
        .map(ValueChange::replacement)
        .reduce(Replacement.NO, Replacement::max);
  }

  /** A replaced resource has a new physical ID, which is a change to all that refers to it. */
  private void followReplacements() {
    Map<String, List<Trace.Reference>> users = new HashMap<>();
    for (Trace.Reference reference : after.trace().references()) {
      if (!reference.ordersOnly() && changes.containsKey(reference.site().owner())) {
        users.computeIfAbsent(reference.target(), target -> new ArrayList<>()).add(reference);
      }
    }
    Deque<String> pending = new ArrayDeque<>(now.keySet());
    while (!pending.isEmpty()) {
      String target = pending.remove();
      Replacement replaced = replacementOf(target);
      for (Trace.Reference reference :
          replaced == Replacement.NO
              ? List.<Trace.Reference>of()
              : users.getOrDefault(target, List.of())) {
        String owner = requireNonNull(reference.site().owner());
        Replacement was = replacementOf(owner);
        NodePath path = NodePath.ROOT;
        for (Object step : reference.site().path().steps().stream().skip(2).toList()) {
          path = path.then(step);
        }
        String attribute = reference.attribute();
        boolean certain =
            replaced == Replacement.YES
                && (attribute == null || attribute.endsWith("Arn") || attribute.endsWith("Id"));
        ValueChange change = new ValueChange(path, null, null, Replacement.NO, target);
        requireNonNull(changes.get(owner))
            .merge(
                path,
                change.with(replacement(requireNonNull(now.get(owner)), change, certain)),
                (first, second) -> first.with(first.replacement().max(second.replacement())));
        if (replacementOf(owner) != was) {
          pending.add(owner);
        }
      }
    }
  }

  private void list() {
    List<Entry> removed =
        old.values().stream().filter(resource -> !now.containsKey(resource.key())).toList();
    List<Entry> added =
        now.values().stream().filter(resource -> !old.containsKey(resource.key())).toList();
    Map<String, String> renames = Renames.find(removed, added);
    for (Entry resource : removed) {
      resources.add(
          new ResourceChange(
              resource.key(),
              typeOf(resource),
              ResourceChange.Action.REMOVED,
              DataFate.onRemoval(resource),
              renames.get(resource.key()),
              resource.origin(),
              List.of()));
    }
    for (Entry resource : now.values()) {
      Map<NodePath, ValueChange> own = changes.get(resource.key());
      Replacement replaced = replacementOf(resource.key());
      ResourceChange.Action action =
          own == null
              ? ResourceChange.Action.ADDED
              : switch (replaced) {
                case YES -> ResourceChange.Action.REPLACED;
                case MAYBE -> ResourceChange.Action.MAY_BE_REPLACED;
                case NO -> ResourceChange.Action.MODIFIED;
              };
      if (own == null || !own.isEmpty()) {
        ResourceChange.Data data =
            replaced == Replacement.NO
                ? ResourceChange.Data.UNTOUCHED
                : DataFate.of(
                    requireNonNull(old.get(resource.key())),
                    resource.value().get("UpdateReplacePolicy"),
                    replaced == Replacement.YES);
        resources.add(
            new ResourceChange(
                resource.key(),
                typeOf(resource),
                action,
                data,
                null,
                resource.origin(),
                own == null ? List.of() : List.copyOf(own.values())));
      }
    }
    resources.sort(
        Comparator.comparing((ResourceChange change) -> change.data() != ResourceChange.Data.LOST)
            .thenComparing(ResourceChange::action));
  }

  public List<ExportChange> exports() {
    Map<String, Entry> current = OutputView.exports(after.template());
    Set<String> followingReplacements = new HashSet<>();
    for (Trace.Reference reference : after.trace().references()) {
      if (reference.site().zone() == Site.Zone.OUTPUT
          && replacementOf(reference.target()) == Replacement.YES) {
        followingReplacements.add(reference.site().path().steps().get(1).toString());
      }
    }
    List<ExportChange> exports = new ArrayList<>();
    OutputView.exports(before.template())
        .forEach(
            (name, output) -> {
              Entry other = current.get(name);
              if (other == null) {
                exports.add(new ExportChange(name, "removed", output.origin()));
              } else if (followingReplacements.contains(other.key())
                  || comparison.of(output.value(), other.value()).stream()
                      .anyMatch(change -> change.path().steps().get(0).equals("Value"))) {
                exports.add(new ExportChange(name, "changed", other.origin()));
              }
            });
    return exports;
  }

  /** Returns the changes of each output that differs; none for one that only one side has. */
  public Map<String, List<ValueChange>> outputs() {
    Map<String, Entry> these = before.template().indexOf("Outputs");
    Map<String, Entry> those = after.template().indexOf("Outputs");
    Map<String, List<ValueChange>> differences = new LinkedHashMap<>();
    Stream.concat(these.keySet().stream(), those.keySet().stream())
        .forEach(
            id -> {
              boolean both = these.containsKey(id) && those.containsKey(id);
              List<ValueChange> own =
                  both
                      ? comparison.of(
                          requireNonNull(these.get(id)).value(),
                          requireNonNull(those.get(id)).value())
                      : List.of();
              if (!both || !own.isEmpty()) {
                differences.put(id, own);
              }
            });
    return differences;
  }
}
