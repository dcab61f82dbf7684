package io.github.cfnunit.lint.internal.schema;

import static io.github.cfnunit.internal.fault.Words.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Limit;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.lint.internal.scenario.Circumstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One of the validator's errors, located in the template and put in a template author's words. */
record Mismatch(Problem problem, Circumstance when) {
  private static final Set<String> CHOICES = Set.of("anyOf", "oneOf");
  private static final Map<String, String> TYPE_NAMES =
      Map.of(
          "string",
          "a string",
          "integer",
          "a whole number",
          "number",
          "a number",
          "boolean",
          "true or false",
          "array",
          "a list",
          "object",
          "a map");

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

  private record Wording(JsonSchema schema, Instance root, String subject, int hidden) {
    Optional<Mismatch> describe(Error error, Instance at) {
      return switch (error.getKeyword()) {
        case "additionalProperties" -> Optional.of(unknownProperty(error, at));
        case "required" -> missingProperty(error, at);
        case "type" ->
            Optional.of(
                invalid(
                    at,
                    " must be "
                        + String.join(
                            " or ",
                            texts(error.getSchemaNode()).stream()
                                .map(type -> TYPE_NAMES.getOrDefault(type, type))
                                .toList())
                        + ", but this is "
                        + Words.describe(at.node()),
                    null));
        case "enum" ->
            Optional.of(
                invalid(
                    at,
                    " cannot be "
                        + (at.node() instanceof Scalar
                            ? quote(at.json().asText())
                            : Words.describe(at.node())),
                    Spelling.suggestOrList(
                        at.json().asText(),
                        texts(error.getSchemaNode()),
                        "the allowed values are")));
        case "not", "uniqueItems", "const", "contains" ->
            at.hasUnknownPart() ? Optional.empty() : Optional.of(other(error, at));
        default -> Optional.of(other(error, at));
      };
    }

    private Mismatch unknownProperty(Error error, Instance at) {
      String key = error.getProperty();
      Instance value = requireNonNull(at.parts().get(key));

      return new Mismatch(
          Kind.UNKNOWN_PROPERTY
              .at(
                  value.key(),
                  value.path(),
                  name(at) + " has no " + noun() + " " + Words.shorten(key))
              .withHelp(Spelling.suggestOrList(key, knownKeys(error), "it may have"))
              .with(Problem.Reach.WRITTEN),
          at.when());
    }

    private Optional<Mismatch> missingProperty(Error error, Instance at) {
      String key = error.getProperty();
      List<String> known = knownKeys(error);
      if (at.parts().keySet().stream()
          .map(Object::toString)
          .anyMatch(
              other -> !known.contains(other) && Spelling.suggest(other, List.of(key)) != null)) {
        return Optional.empty();
      }
      Circumstance dropped = at.dropped().get(key);
      return Optional.of(
          new Mismatch(
              Kind.MISSING_PROPERTY
                  .at(at.anchor(), at.path(), name(at) + " needs the " + noun() + " " + key)
                  .withHelp(dropped == null ? null : "AWS::NoValue takes it away")
                  .about(key)
                  .with(dropped == null ? Problem.Reach.POSSIBLE : Problem.Reach.COMPUTED),
              dropped == null ? at.when() : dropped));
    }

    private List<String> knownKeys(Error error) {
      JsonNode owner = schema.root();
      for (int i = 0; i < error.getSchemaLocation().getFragment().getNameCount() - 1; i++) {
        Object step = error.getSchemaLocation().getFragment().getElement(i);
        owner = step instanceof Integer index ? owner.path(index) : owner.path(step.toString());
      }
      List<String> keys = new ArrayList<>();
      owner.path("properties").fieldNames().forEachRemaining(keys::add);
      return keys;
    }

    Mismatch noForm(List<Error> errors, Instance at) {
      List<String> reasons =
          errors.stream()
              .filter(error -> errors.size() == 1 || !CHOICES.contains(error.getKeyword()))
              .map(Error::getMessage)
              .distinct()
              .toList();
      return new Mismatch(
          Kind.INVALID_PROPERTY_VALUE
              .at(
                  at.anchor(),
                  at.path(),
                  name(at) + " does not fit just one of the forms that its schema allows")
              .withHelp(Words.list(reasons))
              .about("form")
              .with(Problem.Reach.COMPUTED),
          at.whole());
    }

    private Mismatch other(Error error, Instance at) {
      Mismatch mismatch =
          invalid(
              at,
              " "
                  + error.getMessage()
                  + (at.node() instanceof Scalar
                      ? ", but this is " + Words.describe(at.node())
                      : ""),
              null);
      return at.node() instanceof Scalar
          ? mismatch
          : new Mismatch(
              mismatch.problem().about(error.getKeyword()).with(Problem.Reach.COMPUTED),
              at.whole());
    }

    private Mismatch invalid(Instance at, String complaint, @Nullable String help) {
      Origin origin = at.node().origin();
      boolean literal =
          origin.pass() == null
              && at.node() instanceof Scalar scalar
              && origin.written().replaceAll("^['\"]|['\"]$", "").equals(scalar.text());
      Problem.Reach reach =
          !at.when().values().isEmpty()
              ? Problem.Reach.COMPUTED
              : literal ? Problem.Reach.WRITTEN : Problem.Reach.POSSIBLE;
      return new Mismatch(
          Kind.INVALID_PROPERTY_VALUE
              .at(origin, at.path(), name(at) + complaint)
              .withHelp(help)
              .with(reach),
          at.when());
    }

    private String name(Instance at) {
      return at.path().equals(root.path())
          ? subject
          : at.path().textFrom(hidden) + " of " + subject;
    }

    private String noun() {
      return hidden == 0 ? "key" : "property";
    }

    private static List<String> texts(JsonNode oneOrMany) {
      List<String> texts = new ArrayList<>();
      for (JsonNode each : oneOrMany.isArray() ? oneOrMany : List.of(oneOrMany)) {
        texts.add(each.asText());
      }
      return texts;
    }
  }
}
