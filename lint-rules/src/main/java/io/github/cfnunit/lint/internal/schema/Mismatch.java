package io.github.cfnunit.lint.internal.schema;

import static java.util.Objects.requireNonNull;

import com.networknt.schema.Error;
import io.github.cfnunit.internal.fault.Limit;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.lint.internal.scenario.Circumstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One of the validator's errors, located in the template. */
record Mismatch(Problem problem, Circumstance when) {
  static final Set<String> CHOICES = Set.of("anyOf", "oneOf");

  /**
   * Validates the instance, and leaves out errors that are only about unknown values.
   *
   * @param subject what the whole is called in messages
   * @param hidden how many steps of a path to leave out in messages
   */
  static List<Mismatch> find(JsonSchema schema, Instance root, String subject, int hidden) {
    List<Error> errors = schema.validate(root.json());
    if (errors.isEmpty()) {
      return List.of();
    }
    Wording wording = new Wording(schema, root, subject, hidden);
    List<Mismatch> mismatches = new ArrayList<>();
    Map<NodePath, List<Error>> choices = new LinkedHashMap<>();
    Map<NodePath, Instance> places = new HashMap<>();
    for (Error error : errors.subList(0, Math.min(errors.size(), 4 * Limit.FAULTS.maximum()))) {
      int below = stepsBelowChoice(error);
      Instance at = locate(root, error, Math.max(below, 0));
      if (below >= 0) {
        choices.computeIfAbsent(at.path(), path -> new ArrayList<>()).add(error);
        places.put(at.path(), at);
      } else if (!at.unknown() || error.getKeyword().equals("additionalProperties")) {
        wording.describe(error, at).ifPresent(mismatches::add);
      }
    }
    choices.forEach(
        (path, group) -> {
          if (group.stream().noneMatch(error -> restsOnUnknown(error, locate(root, error, 0)))) {
            mismatches.add(wording.noForm(group, requireNonNull(places.get(path))));
          }
        });
    // A value of the wrong type is not in the list of allowed ones either.
    Set<Problem.Key> seen = new HashSet<>();
    mismatches.removeIf(mismatch -> !seen.add(mismatch.problem().key()));
    return mismatches;
  }

  private static boolean restsOnUnknown(Error error, Instance at) {
    return at.unknown()
        || (CHOICES.contains(error.getKeyword())
            && at.hasUnknownPart()
            && error.getSchemaNode().toString().matches(".*\"(pattern|not|enum|const)\".*"));
  }

  /** Returns how far below the outermost anyOf or oneOf the error is, or -1 if it is under none. */
  private static int stepsBelowChoice(Error error) {
    int below = -1;
    int last = error.getEvaluationPath().getNameCount() - 1;
    for (int i = 0; i <= last; i++) {
      String keyword = error.getEvaluationPath().getName(i);
      boolean named = keyword.equals("properties") || keyword.equals("patternProperties");
      if (below < 0 && CHOICES.contains(keyword)) {
        below = 0;
      } else if (below >= 0
          && i < last
          && (named || keyword.equals("items") || keyword.equals("additionalProperties"))) {
        below++;
      }
      i += named ? 1 : 0;
    }
    return below;
  }

  private static Instance locate(Instance root, Error error, int up) {
    Instance at = root;
    for (int i = 0; i < error.getInstanceLocation().getNameCount() - up; i++) {
      at = at.parts().getOrDefault(error.getInstanceLocation().getElement(i), at);
    }
    return at;
  }
}
