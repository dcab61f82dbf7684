package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.internal.write.YamlWriter;
import io.github.cfnunit.lint.internal.diff.Resolution;
import io.github.cfnunit.lint.internal.diff.ResourceChange;
import io.github.cfnunit.lint.internal.diff.StackDiff;
import io.github.cfnunit.lint.internal.diff.report.DiffText;
import org.jspecify.annotations.Nullable;

/** Failures of the assertions that compare two stacks. */
public final class Updates {
  private Updates() {}

  public static @Nullable Failure unlessEquivalent(ExpandedStack before, ExpandedStack after) {
    StackDiff diff = diff(before, after);
    StringBuilder text = new StringBuilder(DiffText.of(diff, change -> true));
    diff.outputs()
        .forEach(
            (id, changes) -> {
              text.append("output ")
                  .append(id)
                  .append(
                      !changes.isEmpty()
                          ? ":"
                          : after.outputs().containsKey(id) ? ": added" : ": removed")
                  .append('\n');
              changes.forEach(change -> text.append(DiffText.of(change)));
            });
    return text.isEmpty()
        ? null
        : Failure.of(
                "Expecting "
                    + after
                    + " to be equivalent to "
                    + before
                    + ", but an update would change:",
                text.toString().stripTrailing())
            .comparing(sorted(before), sorted(after));
  }

  public static @Nullable Failure unlessSafe(ExpandedStack before, ExpandedStack after) {
    StackDiff diff = diff(before, after);
    return diff.losses().isEmpty()
        ? null
        : Failure.of(
            "Expecting "
                + after
                + " to lose no data compared to "
                + before
                + ", but an update would give:",
            DiffText.of(diff, ResourceChange::isGrave).stripTrailing(),
            "To keep a resource, deploy DeletionPolicy: Retain before removing it, or set UpdateReplacePolicy: Retain.");
  }

  private static StackDiff diff(ExpandedStack before, ExpandedStack after) {
    return StackDiff.of(deployed(before), deployed(after));
  }

  private static Evaluation deployed(ExpandedStack stack) {
    Resolution resolution = Resolution.of(Core.evaluationOf(stack));
    if (!resolution.faults().isEmpty()) {
      throw new IllegalArgumentException(resolution.complaint());
    }
    return resolution.stack();
  }

  private static String sorted(ExpandedStack stack) {
    return YamlWriter.printSorted(Core.evaluationOf(stack).printable());
  }
}
