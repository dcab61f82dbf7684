package io.github.cfnunit.internal.view;

import static io.github.cfnunit.internal.fault.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses paths such as {@code Tags[0].Value} and {@code Labels['app.kubernetes.io/name']}. */
final class ValuePath {
  private static final Pattern STEP =
      Pattern.compile("\\[([0-9]{1,9})]|\\['([^']*)']|\\[\"([^\"]*)\"]|(?:^|(?<=.)\\.)([^.\\[]+)");

  /** A list index, or a key. Bare keys may be parts of one key that has dots in it. */
  record Step(Object value, boolean isBare) {}

  private ValuePath() {}

  static List<Step> parse(String path) {
    List<Step> steps = new ArrayList<>();
    Matcher step = STEP.matcher(path).useAnchoringBounds(false).useTransparentBounds(true);
    for (int at = 0; at < path.length(); at = step.end()) {
      if (!step.region(at, path.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "the path "
                + quote(path)
                + " is malformed at character "
                + (at + 1)
                + "; write it like Tags[0].Value or Labels['a.b']");
      }
      if (step.group(1) != null) {
        steps.add(new Step(Integer.valueOf(step.group(1)), false));
      } else if (step.group(4) != null) {
        steps.add(new Step(step.group(4), true));
      } else {
        steps.add(new Step(step.group(2) != null ? step.group(2) : step.group(3), false));
      }
    }
    return steps;
  }
}
