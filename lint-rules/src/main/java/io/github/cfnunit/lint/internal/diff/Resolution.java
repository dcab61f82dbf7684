package io.github.cfnunit.lint.internal.diff;

import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.eval.context.Mode;
import io.github.cfnunit.internal.fault.Excerpt;
import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.input.Settings;
import io.github.cfnunit.internal.read.Document;
import java.util.List;

/** A template resolved as the service would deploy it, with SAM translated, or why it cannot be. */
@Shared
public record Resolution(Evaluation stack, List<Problem> faults) {
  public static Resolution of(Document template, Settings settings) {
    return of(
        Evaluation.of(template, settings.translatingSam(true).mergingIncludes(true), Mode.RESOLVE));
  }

  /** Takes a stack that may have been resolved without the translation. */
  public static Resolution of(Evaluation resolved) {
    Evaluation stack = resolved.translated();
    return new Resolution(
        stack, stack.faults().stream().filter(fault -> !isJudgedAsALoss(fault)).toList());
  }

  /** Returns the faults, each with its line. */
  public String complaint() {
    return Excerpt.ofAll(stack.document().source().name(), faults);
  }

  /** Snapshot on a type that has none keeps nothing, which a fault would hide. */
  private static boolean isJudgedAsALoss(Problem fault) {
    return fault.topic().equals("no snapshots");
  }

  /** Returns the parameters that must be given a value before anything more can be said. */
  public List<String> missingValues() {
    return faults.stream()
        .filter(Resolution::isMissingValue)
        .map(fault -> fault.path().textFrom(1))
        .distinct()
        .toList();
  }

  /** Returns the faults that no value would mend. */
  public List<Problem> ownFaults() {
    return faults.stream().filter(fault -> !isMissingValue(fault)).toList();
  }

  private static boolean isMissingValue(Problem fault) {
    return fault.is(Kind.INVALID_PARAMETER) && fault.topic().equals("no value");
  }
}
