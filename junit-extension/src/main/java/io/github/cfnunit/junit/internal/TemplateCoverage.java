package io.github.cfnunit.junit.internal;

import static java.util.Objects.requireNonNull;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.eval.context.Trace;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.tree.Source;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the tests reached in one template. It is not thread-safe. */
final class TemplateCoverage {
  /** What there is to reach. */
  enum Sort {
    CONDITION("condition values"),
    BRANCH("Fn::If branches"),
    LOOP("loops"),
    RESOURCE("resources");

    final String plural;

    Sort(String plural) {
      this.plural = plural;
    }
  }

  /**
   * One thing for the tests to reach.
   *
   * @param place the offset of the key or call as written
   * @param name the generated name, for a condition or resource
   * @param side which of two values or branches
   */
  record Goal(Sort sort, int place, String name, boolean side) {
    String missed() {
      return switch (sort) {
        case CONDITION -> "condition " + name + " was never " + side;
        case BRANCH -> "Fn::If on " + name + " never took its " + side + " branch";
        case LOOP -> "loop " + name + " never ran";
        case RESOURCE -> "resource " + name + " was never created";
      };
    }
  }

  private static final Comparator<Goal> ORDER =
      Comparator.comparingInt(Goal::place)
          .thenComparing(Goal::sort)
          .thenComparing(Goal::name)
          .thenComparing(goal -> !goal.side());

  private final Source source;
  private final Map<Goal, Integer> hits = new TreeMap<>(ORDER);
  private final Map<Goal, Integer> branchLines = new HashMap<>();

  /** The goals of looped keys, which stand until a run shows what they generate. */
  private final Map<Integer, List<Goal>> provisional = new HashMap<>();

  private final Map<Integer, String> conditionOfIf = new HashMap<>();

  TemplateCoverage(Document template) {
    source = template.source();
    Node root = requireNonNull(template.root());
    declare(root.entriesOf("Conditions"), Sort.CONDITION);
    declare(root.entriesOf("Resources"), Sort.RESOURCE);
    for (String section : List.of("Conditions", "Resources", "Outputs")) {
      Node body = root.get(section);
      if (body != null) {
        Nodes.walk(body, node -> declareWithin(node, !section.equals("Conditions")));
      }
    }
  }

  private void declare(List<Entry> entries, Sort sort) {
    for (Entry entry : entries) {
      if (entry.isLoop()
          && entry.value() instanceof Sequence parts
          && parts.item(parts.size() - 1) instanceof Mapping body) {
        declare(body.entries(), sort);
      } else if (!Call.isMacro(entry.key())) {
        List<Goal> goals = goalsOf(sort, entry);
        goals.forEach(goal -> hits.put(goal, 0));
        provisional.put(entry.origin().start(), goals);
      }
    }
  }

  private static List<Goal> goalsOf(Sort sort, Entry entry) {
    Goal yes = new Goal(sort, entry.origin().start(), entry.key(), true);
    return sort == Sort.CONDITION
        ? List.of(yes, new Goal(sort, yes.place(), yes.name(), false))
        : List.of(yes);
  }

  private void declareWithin(Node node, boolean withBranches) {
    Call call = Call.from(node);
    String condition = call == null ? null : call.ifCondition();
    if (call != null && condition != null && withBranches) {
      conditionOfIf.put(node.origin().start(), condition);
      for (boolean side : List.of(true, false)) {
        Goal goal = new Goal(Sort.BRANCH, node.origin().start(), condition, side);
        hits.put(goal, 0);
        branchLines.put(goal, call.arguments().get(side ? 1 : 2).origin().line());
      }
    } else if (node instanceof Mapping map) {
      map.entries().stream()
          .filter(Entry::isLoop)
          .forEach(
              loop ->
                  hits.put(new Goal(Sort.LOOP, loop.origin().start(), loop.loopName(), true), 0));
    }
  }

  void add(Evaluation stack) {
    for (Entry condition : stack.template().entriesOf("Conditions")) {
      Boolean value = stack.condition(condition.key());
      see(Sort.CONDITION, condition, value);
    }
    stack.template().entriesOf("Resources").forEach(resource -> see(Sort.RESOURCE, resource, true));
    stack.trace().switchedOff().values().forEach(resource -> see(Sort.RESOURCE, resource, null));
    for (Trace.Branch branch : stack.trace().branches()) {
      hit(
          new Goal(
              Sort.BRANCH,
              branch.place().offset(),
              conditionOfIf.getOrDefault(branch.place().offset(), ""),
              branch.value()));
    }
    stack.trace().loops().stream()
        .filter(run -> run.items() != null && !run.items().isEmpty())
        .map(run -> new Goal(Sort.LOOP, run.origin().start(), run.name(), true))
        .distinct()
        .forEach(this::hit);
  }

  private void see(Sort sort, Entry entry, @Nullable Boolean side) {
    if (!Call.isMacro(entry.key())) {
      Objects.requireNonNullElse(provisional.remove(entry.origin().start()), List.<Goal>of())
          .forEach(hits::remove);
      goalsOf(sort, entry).forEach(goal -> hits.putIfAbsent(goal, 0));
      if (side != null) {
        hit(new Goal(sort, entry.origin().start(), entry.key(), side));
      }
    }
  }

  private void hit(Goal goal) {
    hits.computeIfPresent(goal, (key, count) -> count + 1);
  }

  /** Returns how many stacks reached each goal, in the order of the file. */
  Map<Goal, Integer> hits() {
    return Collections.unmodifiableMap(hits);
  }

  /** Returns the line of the goal, which for a branch is that of its value. */
  int lineOf(Goal goal) {
    return branchLines.getOrDefault(goal, decisionLineOf(goal));
  }

  int decisionLineOf(Goal goal) {
    return source.lineAt(goal.place());
  }
}
