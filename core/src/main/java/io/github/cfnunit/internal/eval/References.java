package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.input.Parameter;
import io.github.cfnunit.internal.input.PseudoParameters;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Glob;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Pass;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.tree.SubText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** {@code Ref}, {@code Fn::GetAtt}, and the looking up of names. */
final class References {
  private References() {}

  static Node ref(Evaluator evaluator, Call call, Site site) {
    Node name = name(evaluator, call.argument(), site);
    if (name instanceof Scalar scalar) {
      return named(evaluator, scalar.text(), call.origin(), site);
    }
    if (!isName(evaluator, name)) {
      return evaluator.malformed(
          call, site, "Ref takes a name, but this is " + Shape.describe(evaluator, name));
    }
    checkComputed(evaluator, name, call.origin(), site);
    return call.with(name);
  }

  /** Returns the value of an identifier, a parameter, a pseudo parameter or a resource. */
  static Node named(Evaluator evaluator, String name, Origin origin, Site site) {
    Pass pass = Pass.binding(site.pass(), name);
    if (pass != null) {
      return evaluator.budget.reuse(
          pass.item() instanceof Scalar item ? item.at(origin) : pass.item());
    }
    Parameter parameter = evaluator.declared.parameters.get(name);
    if (parameter != null) {
      String value = evaluator.values.get(name);
      boolean hidden = parameter.isSecret() && !evaluator.revealsSecrets;
      return value == null || hidden
          ? Call.ref(name, origin)
          : evaluator.budget.reuse(parameter.valueOf(value, origin));
    }
    if (name.startsWith("AWS::") && PseudoParameters.NAMES.contains(name)) {
      String value = PseudoParameters.valueOf(name, evaluator.values);
      return value == null ? Call.ref(name, origin) : Scalar.string(value, origin);
    }
    use(evaluator, new Trace.Reference(name, null, false, origin, site), "parameter or resource");
    return External.standIn(evaluator, Call.ref(name, origin), site);
  }

  static Node getAtt(Evaluator evaluator, Call call, Site site) {
    Node argument = name(evaluator, call.argument(), site);
    if (argument instanceof Scalar dotted && dotted.text().contains(".")) {
      argument = SubText.reference(dotted.text(), argument.origin()).argument();
    }
    if (argument instanceof Call && isName(evaluator, argument)) {
      evaluator.structural(argument, call.origin(), site);
      return call.with(argument);
    }
    if (!(argument instanceof Sequence pair)
        || pair.size() != 2
        || !isName(evaluator, pair.item(0))
        || !isName(evaluator, pair.item(1))) {
      return evaluator.malformed(
          call,
          site,
          "Fn::GetAtt takes a resource and an attribute, as in Bucket.Arn or [Bucket, Arn]");
    }
    if (!(pair.item(0) instanceof Scalar resource)) {
      checkComputed(evaluator, pair.item(0), call.origin(), site);
      return call.with(pair);
    }
    String attribute = pair.item(1) instanceof Scalar scalar ? scalar.text() : null;
    if (attribute == null) {
      evaluator.structural(pair.item(1), call.origin(), site);
    }
    use(
        evaluator,
        new Trace.Reference(resource.text(), attribute, false, call.origin(), site),
        "resource");
    return External.standIn(evaluator, call.with(pair), site);
  }

  static Node name(Evaluator evaluator, Node node, Site site) {
    return node instanceof Scalar ? node : evaluator.evaluate(node, site.as(Site.Role.NAME));
  }

  static boolean isName(Evaluator evaluator, Node node) {
    return !Shape.STRING.excludes(evaluator, node) && !Call.isNoValue(node);
  }

  /** Checks a name that is only partly known against all that it could turn out to be. */
  static void checkComputed(Evaluator evaluator, Node name, Origin origin, Site site) {
    Call late = External.firstLateValue(evaluator, name);
    Glob names = Glob.of(name);
    List<String> others = otherThanResources(evaluator, site);
    evaluator.budget.spendSearch(others.size() + evaluator.declared.resources.size(), origin);
    if (late != null) {
      evaluator.report(
          site.problem(
              Kind.INVALID_FUNCTION,
              origin,
              "a name cannot come from "
                  + Words.describe(late)
                  + ", which is known only at deployment"));
    } else if (site.isEarly()
        || others.stream().anyMatch(names::matches)
        || evaluator.declared.resources.couldHave(names)) {
      evaluator.structural(name, origin, site);
    } else {
      evaluator.report(
          site.problem(
                  Kind.UNRESOLVED_IDENTIFIER,
                  origin,
                  "no parameter or resource has a name of the form " + names)
              .with(Problem.Reach.WRITTEN));
    }
  }

  /** Returns what a {@code Ref} may name at the site, besides resources. */
  private static List<String> otherThanResources(Evaluator evaluator, Site site) {
    List<String> names = Pass.identifiers(site.pass());
    names.addAll(evaluator.declared.parameters.keySet());
    names.addAll(PseudoParameters.NAMES);
    return names;
  }

  /** Records the use of a resource, or reports that there is none of that name. */
  static void use(Evaluator evaluator, Trace.Reference reference, String expected) {
    String name = reference.target();
    Site site = reference.site();
    Names resources = evaluator.declared.resources;
    if (site.zone() == Site.Zone.CONDITION || site.zone() == Site.Zone.RULE) {
      if (resources.get(name) != null) {
        evaluator.report(
            site.problem(
                Kind.INVALID_FUNCTION,
                reference.origin(),
                "a "
                    + site.zone().name().toLowerCase(Locale.ROOT)
                    + " cannot refer to the resource "
                    + name));
        return;
      }
    } else if (resources.get(name) != null) {
      evaluator.trace.references.add(reference);
      return;
    }
    if (!mayExist(evaluator, resources, name, reference.origin(), site)) {
      Supplier<Collection<String>> candidates =
          expected.equals("resource")
              ? resources::all
              : () ->
                  Stream.concat(
                          otherThanResources(evaluator, site).stream(), resources.all().stream())
                      .toList();
      evaluator.report(
          unresolved(evaluator, expected, name, candidates, reference.origin(), site)
              .with(Problem.Reach.WRITTEN));
    }
  }

  /** Returns whether a macro or a loop with unknown items could generate the name. */
  static boolean mayExist(Evaluator evaluator, Names names, String name, Origin origin, Site site) {
    if (name.contains("{")) {
      return evaluator.declared.transforms.custom();
    }
    evaluator.budget.spendSearch(names.size() - names.all().size(), origin);
    List<Names.Possible> possible = names.possibly(name);
    if (!possible.isEmpty() && possible.stream().allMatch(each -> each.pass() != null)) {
      List<Node> waitingFor = new ArrayList<>(List.of(Scalar.string(name, origin)));
      for (Names.Possible each : possible) {
        for (Pass pass = each.pass(); pass != null; pass = pass.outer()) {
          waitingFor.add(pass.item());
        }
      }
      evaluator.budget.spendValues(waitingFor.size(), origin);
      evaluator.structural(new Sequence(waitingFor, origin), origin, site);
    }
    return !possible.isEmpty();
  }

  static Problem unresolved(
      Evaluator evaluator,
      String expected,
      String name,
      Supplier<Collection<String>> candidates,
      Origin origin,
      Site site) {
    String help = Placeholders.adviceOnName(name, site.pass());
    if (help == null && evaluator.declared.parameters.containsKey(name)) {
      help =
          name + " is a parameter" + (expected.equals("resource") ? "; use Ref for its value" : "");
    }
    if (help == null && evaluator.declared.conditions.get(name) != null) {
      help = name + " is a condition; use it with Fn::If or Condition";
    }
    if (help == null
        && name.contains(".")
        && evaluator.declared.resources.get(name.substring(0, name.indexOf('.'))) != null) {
      help = "use Fn::GetAtt for an attribute";
    }
    Problem problem =
        site.problem(
            Kind.UNRESOLVED_IDENTIFIER,
            origin,
            "no " + expected + " is named " + (name.isEmpty() ? "\"\"" : Words.shorten(name)));
    return problem.withHelp(
        help == null && evaluator.problems.isWorthAdvice(problem)
            ? Spelling.suggest(name, candidates.get())
            : help);
  }
}
