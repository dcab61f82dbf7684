package io.github.cfnunit.lint.internal.schema;

import static io.github.cfnunit.internal.fault.Words.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.lint.internal.scenario.Circumstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts the validator's errors in a template author's words.
 *
 * @param subject what the whole is called
 * @param hidden how many steps of a path to leave out
 */
record Wording(JsonSchema schema, Instance root, String subject, int hidden) {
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
                      at.json().asText(), texts(error.getSchemaNode()), "the allowed values are")));
      case "not", "uniqueItems", "const", "contains" ->
          at.hasUnknownPart() ? Optional.empty() : Optional.of(other(error, at));
      default -> Optional.of(other(error, at));
    };
  }

  private Mismatch unknownProperty(Error error, Instance at) {
    String key = error.getProperty();
    Instance value = requireNonNull(at.parts().get(key));

    return new Mismatch(
        SchemaRules.UNKNOWN_PROPERTY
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
            SchemaRules.MISSING_PROPERTY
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
            .filter(error -> errors.size() == 1 || !Mismatch.CHOICES.contains(error.getKeyword()))
            .map(Error::getMessage)
            .distinct()
            .toList();
    return new Mismatch(
        SchemaRules.INVALID_PROPERTY_VALUE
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
                + (at.node() instanceof Scalar ? ", but this is " + Words.describe(at.node()) : ""),
            null);
    return at.node() instanceof Scalar
        ? mismatch
        : new Mismatch(
            mismatch.problem().about(error.getKeyword()).with(Problem.Reach.COMPUTED), at.whole());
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
        SchemaRules.INVALID_PROPERTY_VALUE
            .at(origin, at.path(), name(at) + complaint)
            .withHelp(help)
            .with(reach),
        at.when());
  }

  private String name(Instance at) {
    return at.path().equals(root.path()) ? subject : at.path().textFrom(hidden) + " of " + subject;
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
