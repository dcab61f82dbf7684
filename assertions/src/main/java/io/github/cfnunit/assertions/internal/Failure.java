package io.github.cfnunit.assertions.internal;

import static java.util.stream.Collectors.joining;

import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.view.NodeValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * Why an assertion fails.
 *
 * @param expected with actual, what an IDE shows side by side
 */
public record Failure(String message, @Nullable String expected, @Nullable String actual) {
  private static final int MOST_DIFFERENCES = 10;
  private static final int LONGEST_VALUE = 400;

  /** Returns a failure of one line for each sentence that is given. */
  public static Failure of(@Nullable String... lines) {
    return new Failure(
        Arrays.stream(lines).filter(line -> line != null && !line.isEmpty()).collect(joining("\n")),
        null,
        null);
  }

  public static Failure of(String headline, Outcome outcome) {
    Failure failure = of(headline, describe(outcome, "  "));
    if (outcome.differences().size() == 1) {
      Outcome.Difference only = outcome.differences().get(0);
      return failure.comparing(only.expected(), only.actual().toString());
    }
    return failure.comparing(
        outcome.differences().stream()
            .map(each -> each.actual().path() + ": " + each.expected())
            .collect(joining("\n")),
        outcome.differences().stream()
            .map(each -> each.actual().path() + ": " + each.actual())
            .collect(joining("\n")));
  }

  public Failure comparing(String expectedText, String actualText) {
    return new Failure(message, expectedText, actualText);
  }

  public AssertionFailedError toError(String text) {
    return expected == null
        ? new AssertionFailedError(text)
        : new AssertionFailedError(text, expected, actual);
  }

  public static String describe(Outcome outcome, String indent) {
    List<String> lines = new ArrayList<>();
    for (Outcome.Difference difference :
        outcome.differences().stream().limit(MOST_DIFFERENCES).toList()) {
      NodeValue actual = difference.actual();
      String hint = difference.hint() == null ? whatIsThere(actual) : difference.hint();
      lines.add(
          (actual.path().steps().isEmpty() ? "the template" : actual.path())
              + " ("
              + place(actual.origin())
              + ")");
      lines.add("  expected: " + cut(difference.expected()));
      lines.add("  actual:   " + cut(actual.toString()));
      if (hint != null) {
        lines.add("  hint:     " + hint);
      }
    }
    if (outcome.differences().size() > MOST_DIFFERENCES) {
      lines.add("and " + (outcome.differences().size() - MOST_DIFFERENCES) + " more");
    }
    return lines.stream().map(line -> indent + line).collect(joining("\n"));
  }

  private static @Nullable String whatIsThere(NodeValue absent) {
    NodeValue parent = absent.parent();
    if (parent == null || parent.node() == null) {
      return null;
    }
    Object missing = absent.path().steps().get(parent.path().steps().size());
    return parent.node() instanceof Mapping map
        ? Spelling.suggestOrList(
            missing.toString(), map.keys(), "the keys of " + parent.path().step() + " are")
        : parent.path().step() + " is " + Words.describe(parent.node());
  }

  /** Returns the file and line, and the loop passes. */
  public static String place(Origin origin) {
    return origin.fileAndLine()
        + origin.loops().stream()
            .map(
                pass ->
                    ", "
                        + Entry.LOOP
                        + pass.name()
                        + " with "
                        + pass.identifier()
                        + " = "
                        + pass.value())
            .collect(joining());
  }

  private static String cut(String value) {
    return value.length() <= LONGEST_VALUE ? value : value.substring(0, LONGEST_VALUE) + "...";
  }
}
