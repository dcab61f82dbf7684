package io.github.cfnunit.assertions.internal;

import static java.util.stream.Collectors.joining;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.internal.write.YamlWriter;
import io.github.cfnunit.lint.internal.diff.DiffReport;
import io.github.cfnunit.lint.internal.diff.ResourceChange;
import io.github.cfnunit.lint.internal.diff.StackDiff;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Failures of the assertions that compare two stacks. */
public final class Updates {
  private Updates() {}

  public static @Nullable Failure unlessEquivalent(ExpandedStack before, ExpandedStack after) {
    StackDiff diff = new StackDiff(before, after);
    StringBuilder text =
        new StringBuilder(diff.resources().stream().map(DiffReport::text).collect(joining()));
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
              changes.forEach(
                  change ->
                      text.append(
                          "    "
                              + change.name()
                              + ": "
                              + DiffReport.show(change.before())
                              + " -> "
                              + DiffReport.show(change.after())
                              + "\n"));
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
    List<ResourceChange> losses = new StackDiff(before, after).losses();
    return losses.isEmpty()
        ? null
        : Failure.of(
            "Expecting "
                + after
                + " to lose no data compared to "
                + before
                + ", but an update would give:",
            losses.stream().map(DiffReport::text).collect(joining()).stripTrailing(),
            "To keep a resource, deploy DeletionPolicy: Retain before removing it, or set UpdateReplacePolicy: Retain.");
  }

  private static String sorted(ExpandedStack stack) {
    return YamlWriter.printSorted(Core.evaluationOf(stack).printable());
  }
}
