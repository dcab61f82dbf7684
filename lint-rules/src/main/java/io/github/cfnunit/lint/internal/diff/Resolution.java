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
    Evaluation stack =
        Evaluation.of(template, settings.translatingSam(true).mergingIncludes(true), Mode.RESOLVE);
    return new Resolution(
        stack, stack.faults().stream().filter(fault -> !isJudgedAsALoss(fault)).toList());
  }

  /**
   * Returns the stack as an update sees it, which for SAM is not how a test may have resolved it.
   */
  public static Resolution of(Evaluation stack) {
    return stack.transforms().serverless() && !stack.settings().translatesSam()
        ? of(stack.document(), stack.settings())
        : new Resolution(stack, List.of());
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
