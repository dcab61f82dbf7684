package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Problems;
import io.github.cfnunit.internal.input.Parameter;
import io.github.cfnunit.internal.input.Settings;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Pass;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates nodes under one set of parameter values. What it cannot compute it leaves as a {@link
 * Call}, which can be evaluated again once more is known. A call that is at fault is left likewise,
 * so that the fault has no follow-on effects.
 */
final class Evaluator {
  final Declarations declared;
  final Mode mode;
  final Settings settings;
  final Map<String, String> values;
  final Problems problems;
  final Trace trace = new Trace();
  final Budget budget = new Budget();
  final Conditions conditions;

  /** Whether NoEcho parameters give their values. Nothing from such an evaluator is ever shown. */
  final boolean revealsSecrets;

  private @Nullable Evaluator revealing;

  Evaluator(
      Declarations declared,
      Mode mode,
      Settings settings,
      Map<String, String> values,
      Problems problems,
      boolean revealsSecrets) {
    this.declared = declared;
    this.mode = mode;
    this.settings = settings;
    this.values = values;
    this.problems = problems;
    this.revealsSecrets = revealsSecrets;
    this.conditions = new Conditions(this);
  }

  Node evaluate(Node node, Site site) {
    budget.enter(node);
    Node result;
    Call call = Call.from(node);
    if (call != null) {
      result =
          Functions.apply(
              this,
              new Call(call.function(), call.argument(), call.origin().in(site.pass())),
              site);
    } else if (node instanceof Scalar scalar) {
      budget.spendText(scalar.text().length(), scalar.origin());
      Placeholders.checkPlainText(this, scalar.text(), scalar.origin(), site);
      result = site.pass() == null ? scalar : scalar.at(scalar.origin().in(site.pass()));
    } else if (node instanceof Sequence list) {
      result = list(list, site, false);
    } else if (node instanceof Mapping mapping) {
      result = map(mapping, site);
    } else {
      result = node;
      if (site.role() == Site.Role.VALUE) {
        report(
            site.problem(Kind.INVALID_STRUCTURE, node.origin(), "null is not allowed in a template")
                .withHelp("give " + site.path().textFrom(2) + " a value or remove it"));
      }
    }
    budget.leave();
    return result instanceof Scalar scalar
        ? External.dynamicReferences(this, scalar, site)
        : result;
  }

  /**
   * Evaluates the items of a list, dropping those that are {@code AWS::NoValue} unless told not to.
   */
  Sequence list(Sequence list, Site site, boolean keepPositions) {
    List<Node> items = new ArrayList<>(list.size());
    boolean same = site.pass() == null;
    for (Node item : list.items()) {
      Node value = evaluate(item, site.then(items.size()));
      same &= isSame(value, item);
      if (keepPositions || !Call.isNoValue(value)) {
        items.add(value);
      }
    }
    return same && items.size() == list.size()
        ? list
        : new Sequence(items, list.origin().in(site.pass()));
  }

  Mapping map(Mapping mapping, Site site) {
    List<Entry> entries = new ArrayList<>(mapping.entries().size());
    boolean same = site.pass() == null;
    for (Entry entry : Loops.unroll(this, mapping, site)) {
      Site inner = site.then(entry.key()).in(passOf(entry, site));
      Node value;
      if (entry.key().startsWith("Fn::")) {
        value = Functions.amongOtherKeys(this, entry, site);
      } else {
        if (entry.origin().pass() == null) {
          Placeholders.checkKey(this, entry, inner);
        }
        value = evaluate(entry.value(), inner);
      }
      budget.spendText(entry.key().length(), entry.origin());
      same &= entry.origin().pass() == null && isSame(value, entry.value());
      if (!Call.isNoValue(value)) {
        entries.add(new Entry(entry.key(), entry.origin().in(inner.pass()), value));
      }
    }
    return same && entries.size() == mapping.entries().size() && !Loops.hasLoop(mapping)
        ? mapping
        : new Mapping(entries, mapping.origin().in(site.pass()));
  }

  /** Returns the pass in whose scope the value of an entry from {@link Loops#unroll} stands. */
  static @Nullable Pass passOf(Entry entry, Site site) {
    return entry.origin().pass() == null ? site.pass() : entry.origin().pass();
  }

  @SuppressWarnings("ReferenceEquality") // Sharing is about identity; equals would walk the tree.
  private static boolean isSame(Node evaluated, Node written) {
    return evaluated == written;
  }

  /**
   * Returns the value with NoEcho parameters filled in, for deciding something, not for showing.
   */
  Node reveal(Node value, Site site) {
    if (revealsSecrets || value instanceof Scalar || secretsIn(value).isEmpty()) {
      return value;
    }
    if (revealing == null) {
      revealing = new Evaluator(declared, mode, settings, values, new Problems(), true);
    }
    return revealing.evaluate(value, site.in(null).as(Site.Role.EARLY));
  }

  List<String> secretsIn(Node value) {
    if (declared.secrets.isEmpty()) {
      return List.of();
    }
    if (Nodes.calls(value).stream().anyMatch(call -> call.conditionName() != null)) {
      budget.spendSearch(declared.conditions.size(), value.origin());
    }
    return conditions.namesIn(value).stream().filter(declared.secrets::contains).toList();
  }

  void report(Problem problem) {
    // A macro that CfnUnit cannot run may give a meaning to any shape.
    if (!(declared.transforms.custom() && problem.is(Kind.INVALID_STRUCTURE))) {
      problems.add(problem);
    }
  }

  /** Reports a call that is written wrongly, and returns it as the unknown value that it is. */
  Call malformed(Call call, Site site, String message) {
    return malformed(call, site, message, null);
  }

  Call malformed(Call call, Site site, String message, @Nullable String help) {
    if (Nodes.calls(call.argument()).stream().noneMatch(inner -> Call.isMacro(inner.function()))) {
      report(
          site.problem(Kind.INVALID_FUNCTION, call.origin(), message)
              .withHelp(help)
              .stoppingExpansion());
    }
    return call;
  }

  /** Reports a call that fails on the values it was given, and returns it. */
  Call failed(Call call, Site site, String message, @Nullable String help) {
    report(
        site.problem(Kind.INVALID_FUNCTION, call.origin(), message)
            .withHelp(help)
            .with(Problem.Reach.COMPUTED)
            .stoppingExpansion());
    return call;
  }

  /** Notes a call that may yet fail when more parameters are known, and returns it. */
  Call undecided(Call call, Site site) {
    if (mode == Mode.CHECK) {
      trace.fallible.add(new Trace.Open(call, call.origin(), site));
    }
    return call;
  }

  /** Notes that the template's names depend on an expression that is not known yet. */
  void structural(Node expression, Origin origin, Site site) {
    if (mode == Mode.CHECK) {
      trace.structural.add(new Trace.Open(expression, origin.in(site.pass()), site));
    }
  }

  /** Reports each parameter without a value that the expression is waiting for. */
  void demandValues(Node expression, String user, Origin origin, Problem.Effect effect) {
    for (String name : conditions.namesIn(expression)) {
      Parameter parameter = declared.parameters.get(name);
      if (parameter != null
          && !values.containsKey(name)
          && !declared.faultyParameters.contains(name)) {
        String stored =
            parameter.isStored() ? "its Default only names an entry in Parameter Store; " : "";
        report(
            Kind.INVALID_PARAMETER
                .at(
                    parameter.entry().origin(),
                    NodePath.of("Parameters", name),
                    "parameter " + name + " has no value, and " + user + " needs it")
                .withRelated(origin, "needed here")
                .withHelp(
                    stored
                        + "supply it with --parameter "
                        + name
                        + "=VALUE, with parameters = \""
                        + name
                        + "=VALUE\" on @ExpandedTemplate, or with Inputs.withParameter")
                .about("no value")
                .with(effect));
      }
    }
  }

  void requireExtensions(String what, Origin origin, Site site) {
    // Inside a loop, the loop itself has been reported.
    if (!declared.transforms.extensions() && !declared.transforms.custom() && site.pass() == null) {
      report(
          site.problem(
                  Kind.MISSING_TRANSFORM,
                  origin,
                  what + " needs the transform " + Transforms.EXTENSIONS)
              .withHelp("add Transform: " + Transforms.EXTENSIONS + " at the top of the template")
              .stoppingExpansion());
    }
  }
}
