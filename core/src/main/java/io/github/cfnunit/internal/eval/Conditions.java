package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.SubText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The conditions of a template under one evaluator's values, and {@code Fn::If}. */
final class Conditions {
  private final Evaluator evaluator;
  private final Map<String, Node> formulas = new HashMap<>();
  private final Map<String, Boolean> decided = new HashMap<>();
  private final Set<String> started = new HashSet<>();
  final List<Cycles.Edge> edges = new ArrayList<>();

  Conditions(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns the value of the condition, or nothing if it is unknown, missing or in a cycle. */
  @Nullable Boolean decide(String name) {
    if (!started.contains(name)) {
      settle(name);
    }
    return decided.get(name);
  }

  /** Returns the condition with its operands evaluated. */
  @Nullable Node formula(String name) {
    decide(name);
    return formulas.get(name);
  }

  /** Decides what a condition uses before the condition itself, so that chains need no stack. */
  private void settle(String root) {
    record Step(Entry condition, Iterator<String> uses) {}
    Deque<Step> pending = new ArrayDeque<>();
    String next = root;
    while (next != null || !pending.isEmpty()) {
      Entry entry = next == null ? null : evaluator.declared.conditions.get(next);
      if (entry != null && started.add(entry.key())) {
        pending.push(new Step(entry, usedBy(entry).iterator()));
      }
      Step top = pending.peek();
      next = top != null && top.uses().hasNext() ? top.uses().next() : null;
      if (top != null && next == null) {
        Entry done = pending.pop().condition();
        Node formula = Logic.compile(evaluator, done.value(), siteOf(done));
        formulas.put(done.key(), formula);
        Boolean truth = Logic.truth(evaluator, formula);
        if (truth != null) {
          decided.put(done.key(), truth);
        }
      }
    }
  }

  private static Site siteOf(Entry condition) {
    return Site.of(Site.Zone.CONDITION, NodePath.of("Conditions", condition.key()))
        .in(condition.origin().pass());
  }

  private List<String> usedBy(Entry condition) {
    List<String> names = new ArrayList<>();
    Site site = siteOf(condition);
    Nodes.walk(
        condition.value(),
        node -> {
          Call call = Call.from(node);
          Node used =
              call != null && call.ifCondition() != null
                  ? call.arguments().get(0)
                  : node.get("Condition");
          if (used != null && References.name(evaluator, used, site) instanceof Scalar name) {
            names.add(name.text());
            edges.add(new Cycles.Edge(condition.key(), name.text(), node.origin(), site));
          }
        });
    return names;
  }

  /** Evaluates and checks the name of a condition that is used at the site. */
  Node reference(Node written, Site site) {
    if (Transforms.isCallOtherThan(written)) {
      evaluator.requireExtensions("a computed Condition", written.origin(), site);
    }
    Node name = References.name(evaluator, written, site);
    Names names = evaluator.declared.conditions;
    if (name instanceof Scalar scalar) {
      if (names.get(scalar.text()) == null
          && !References.mayExist(evaluator, names, scalar.text(), written.origin(), site)) {
        evaluator.report(
            References.unresolved(
                evaluator, "condition", scalar.text(), names::all, written.origin(), site));
      }
    } else if (Shape.STRING.excludes(evaluator, name)
        || External.firstLateValue(evaluator, name) != null) {
      evaluator.report(
          site.problem(
              Kind.INVALID_STRUCTURE,
              written.origin(),
              "Condition must be the name of a condition, but this is " + Words.describe(name)));
    } else {
      evaluator.structural(name, written.origin(), site);
    }
    return name;
  }

  /** Returns the value of a condition that resolve cannot do without, reporting what it lacks. */
  @Nullable Boolean require(String name, Origin user) {
    Boolean truth = decide(name);
    Node formula = formulas.get(name);
    if (truth == null && formula != null && evaluator.mode == Mode.RESOLVE) {
      evaluator.demandValues(formula, "condition " + name, user, Problem.Effect.STOPS_DEPLOYMENT);
    }
    return truth;
  }

  Node choose(Call call, Site site) {
    String name = call.ifCondition();
    List<Node> arguments = call.arguments();
    if (name == null) {
      return arguments.size() == 3 && Call.from(arguments.get(0)) != null
          ? evaluator.malformed(
              call,
              site,
              "the condition of Fn::If must be a literal name, even in a loop",
              "put a computed Condition on the resource, or look the value up with Fn::FindInMap")
          : evaluator.malformed(
              call,
              site,
              "Fn::If takes a list of three items: the name of a condition and two values");
    }
    if (name.contains("${")
        && evaluator.declared.conditions.get(name) == null
        && site.pass() != null) {
      evaluator.report(
          site.problem(
                  Kind.UNRESOLVED_IDENTIFIER,
                  arguments.get(0).origin(),
                  "no condition is named " + name)
              .withHelp(
                  "the name in Fn::If is taken as written and cannot come from Fn::Sub; put a computed Condition on the resource instead"));
    } else {
      reference(arguments.get(0), site);
    }
    Boolean truth = require(name, call.origin());
    if (truth != null && evaluator.mode != Mode.CHECK) {
      evaluator.trace.branches.add(new Trace.Branch(call.origin().place(), truth));
      return evaluator.evaluate(arguments.get(truth ? 1 : 2), site);
    }
    Node yes = evaluator.evaluate(arguments.get(1), site.under(site.guard().and(name, true)));
    Node no = evaluator.evaluate(arguments.get(2), site.under(site.guard().and(name, false)));
    if (truth != null && site.role() != Site.Role.VALUE) {
      return truth ? yes : no;
    }
    return call.withArguments(arguments.get(0), yes, no);
  }

  /** Returns each name that the evaluated node has a Ref to, directly or through a condition. */
  Set<String> namesIn(Node node) {
    Set<String> names = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(node));
    while (!pending.isEmpty()) {
      for (Call call : Nodes.calls(pending.remove())) {
        for (Node part : call.is("Fn::Sub") ? SubText.parts(call) : List.<Node>of(call)) {
          if (part instanceof Call each && each.refName() != null) {
            names.add(each.refName());
          }
        }
        String condition = call.conditionName();
        if (condition != null
            && seen.add(condition)
            && decide(condition) == null
            && formulas.containsKey(condition)) {
          pending.add(formulas.get(condition));
        }
      }
    }
    return names;
  }
}
