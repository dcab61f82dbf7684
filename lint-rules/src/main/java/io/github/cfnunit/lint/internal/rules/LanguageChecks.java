package io.github.cfnunit.lint.internal.rules;

import io.github.cfnunit.internal.eval.context.Trace;
import io.github.cfnunit.internal.fault.Guard;
import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.lint.internal.scenario.Check;
import io.github.cfnunit.lint.internal.scenario.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules of the template language. The evaluator detects their faults; these pass them on. */
public final class LanguageChecks {
  public static final List<Check> ALL =
      List.of(
          LanguageChecks::faults,
          LanguageChecks::fallibleCalls,
          LanguageChecks::conditionalReferences,
          UnusedDeclarations::check);

  private LanguageChecks() {}

  private static void faults(World world) {
    boolean derived = !world.values().isEmpty();
    for (Problem problem : world.evaluation().problems()) {
      // A derived world's values are lint's own choice, so none was wrongly supplied.
      if (!(derived && problem.is(Kind.INVALID_PARAMETER))) {
        world.report(problem);
      }
    }
  }

  /** Tries lookups and selections with each value of the parameters that they wait for. */
  private static void fallibleCalls(World world) {
    for (Trace.Open open : world.evaluation().trace().fallible()) {
      for (World.Alternative alternative :
          world.alternatives((Call) open.expression(), open.site().path())) {
        for (Problem problem : alternative.problems()) {
          if (problem.reach() == Problem.Reach.COMPUTED) {
            world.report(problem.under(open.site().guard()), alternative.when());
          }
        }
      }
    }
  }

  private static void conditionalReferences(World world) {
    Map<String, String> conditions = new HashMap<>();
    for (Entry resource : world.evaluation().template().entriesOf("Resources")) {
      String condition = resource.value().text("Condition");
      if (condition != null) {
        conditions.put(resource.key(), condition);
      }
    }
    for (Trace.Reference reference : world.evaluation().trace().references()) {
      String condition = conditions.get(reference.target());
      if (condition != null
          && !reference.site().guard().terms().contains(new Guard.Term(condition, true))) {
        world.report(
            reference.whenSwitchedOff(condition).under(Guard.ALWAYS.and(condition, false)));
      }
    }
  }
}
