package io.github.cfnunit.lint.internal.rules;

import io.github.cfnunit.internal.fault.Guard;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.internal.view.ResourceView;
import io.github.cfnunit.internal.view.UnknownValueException;
import io.github.cfnunit.lint.internal.scenario.Check;
import io.github.cfnunit.lint.internal.scenario.Circumstance;
import io.github.cfnunit.lint.internal.scenario.World;
import io.github.cfnunit.lint.model.Rule;
import io.github.cfnunit.model.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs a user's rule on each resource. Whenever the rule reads a value that has alternatives, one
 * is chosen, and the rule is run again until every path through the values it reads has been taken.
 */
public record PolicyCheck(Rule rule) implements Check {
  private static final int MOST_RUNS = 1024;

  @Override
  public void run(World world) {
    for (Entry resource : world.evaluation().template().entriesOf("Resources")) {
      if (resource.value().text("Type") == null) {
        continue;
      }
      Deque<List<Integer>> scripts = new ArrayDeque<>(List.of(List.of()));
      for (int runs = 0; !scripts.isEmpty() && runs < MOST_RUNS; runs++) {
        new Run(world, resource, scripts.remove(), scripts).start();
      }
      if (!scripts.isEmpty()) {
        world.cutShort(resource.origin(), NodePath.of("Resources", resource.key()));
      }
    }
  }

  /** One run, which follows a script of choices and takes the first alternative past its end. */
  private final class Run implements Rule.Reporter {
    private final World world;
    private final Entry resource;
    private final NodePath path;
    private final List<Integer> script;
    private final Deque<List<Integer>> later;
    private final IdentityHashMap<Node, Node> chosen = new IdentityHashMap<>();
    private Circumstance when;

    Run(World world, Entry resource, List<Integer> script, Deque<List<Integer>> later) {
      this.world = world;
      this.resource = resource;
      this.path = NodePath.of("Resources", resource.key());
      this.script = new ArrayList<>(script);
      this.later = later;
      this.when = Circumstance.of(Guard.of(resource.value()));
    }

    void start() {
      try {
        rule.check(new ResourceView(resource, this::settle), this);
      } catch (UnknownValueException unknown) {
        // An unknown value is never a finding.
      }
    }

    private Node settle(Node node) {
      List<World.Alternative> alternatives =
          node instanceof Call call ? world.alternatives(call, path) : List.of();
      if (alternatives.isEmpty()) {
        return node;
      }
      Node value = chosen.get(node);
      if (value == null) {
        if (chosen.size() == script.size()) {
          for (int other = 1; other < alternatives.size() && later.size() <= MOST_RUNS; other++) {
            later.add(Stream.concat(script.stream(), Stream.of(other)).toList());
          }
          script.add(0);
        }
        World.Alternative alternative =
            alternatives.get(Math.min(script.get(chosen.size()), alternatives.size() - 1));
        when = when.and(alternative.when());
        value = alternative.value();
        chosen.put(node, value);
      }
      return ((Call) node).ifCondition() == null ? value : settle(value);
    }

    @Override
    public void report(String message) {
      report(resource.origin(), path, message);
    }

    @Override
    public void report(Value at, String message) {
      if (at instanceof NodeValue value && value.exists()) {
        report(value.origin(), value.path(), message);
      } else {
        report(message);
      }
    }

    private void report(Origin origin, NodePath at, String message) {
      // Tells apart a rule's findings at one place, but not the same finding for other passes or
      // values.
      String topic = message.replace(resource.key(), "").replaceAll("\"[^\"]*\"|[0-9]+", "");
      world.report(
          Problem.of(rule.name(), origin, at, message)
              .about(topic)
              .with(when.values().isEmpty() ? Problem.Reach.POSSIBLE : Problem.Reach.COMPUTED),
          when);
    }
  }
}
