package io.github.cfnunit.internal.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.input.PseudoParameters;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Null;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.write.JsonWriter;
import java.util.Base64;
import java.util.List;

/** {@code Fn::Join}, {@code Fn::Base64} and {@code Fn::ToJsonString}. */
final class Strings {
  private Strings() {}

  static Node join(Evaluator evaluator, Call call, Site site) {
    if (call.arguments().size() != 2) {
      return evaluator.malformed(
          call, site, "Fn::Join takes a list of two items: a delimiter and a list");
    }
    Node delimiter = delimiter(evaluator, call, site);
    Node list = evaluator.evaluate(call.arguments().get(1), site.argument());
    Call rest = call.withArguments(delimiter, list);
    if (Shape.LIST.excludes(evaluator, list)) {
      return evaluator.malformed(
          rest,
          site,
          "Fn::Join needs a list to join, but this is " + Shape.describe(evaluator, list));
    }
    if (!(list instanceof Sequence items)) {
      return rest;
    }
    long length = 0;
    boolean known = true;
    for (Node item : items.items()) {
      if (Shape.STRING.excludes(evaluator, item)) {
        return evaluator.malformed(
            rest,
            site,
            "Fn::Join joins strings, but one item is " + Shape.describe(evaluator, item));
      }
      known &= item instanceof Scalar;
      length += item instanceof Scalar scalar ? scalar.text().length() : 0;
    }
    if (!known || !(delimiter instanceof Scalar between)) {
      return rest;
    }
    evaluator.budget.spendString(
        length + (long) between.text().length() * Math.max(0, items.size() - 1), call.origin());
    return Scalar.string(String.join(between.text(), Nodes.texts(items)), call.origin());
  }

  /** Returns the first argument of a join or split, after reporting it unless it is a literal. */
  static Node delimiter(Evaluator evaluator, Call call, Site site) {
    Node written = call.arguments().get(0);
    // The transform computes what it can before the service looks at Fn::Join.
    Node value =
        call.is("Fn::Join") && evaluator.declared.transforms.extensions()
            ? evaluator.evaluate(written, site.argument())
            : written;
    if (!(value instanceof Scalar
        || (value instanceof Call && evaluator.declared.transforms.extensions()))) {
      evaluator.malformed(
          call,
          site,
          "the delimiter of "
              + call.function()
              + " must be a literal string, but this is "
              + Words.describe(value));
    }
    return value;
  }

  static Node base64(Evaluator evaluator, Call call, Site site) {
    Node text = evaluator.evaluate(call.argument(), site.argument());
    if (Shape.STRING.excludes(evaluator, text)) {
      return evaluator.malformed(
          call.with(text),
          site,
          "Fn::Base64 takes a string, but this is " + Shape.describe(evaluator, text));
    }
    if (!(text instanceof Scalar scalar)) {
      return call.with(text);
    }
    byte[] bytes = scalar.text().getBytes(UTF_8);
    evaluator.budget.spendString(bytes.length * 4L / 3, call.origin());
    return Scalar.string(Base64.getEncoder().encodeToString(bytes), call.origin());
  }

  static Node toJsonString(Evaluator evaluator, Call call, Site site) {
    Node value = evaluator.evaluate(call.argument(), site.argument());
    Call rest = call.with(value);
    if (value instanceof Null
        || Call.isNoValue(value)
        || Shape.of(evaluator, value) == Shape.STRING) {
      return evaluator.malformed(
          rest,
          site,
          "Fn::ToJsonString takes a map or a list, but this is "
              + Shape.describe(evaluator, value));
    }
    List<Call> unknown = Nodes.calls(value);
    if (unknown.stream()
        .anyMatch(each -> PseudoParameters.NOTIFICATION_ARNS.equals(each.refName()))) {
      return evaluator.malformed(
          rest, site, "Fn::ToJsonString does not support " + PseudoParameters.NOTIFICATION_ARNS);
    }
    Nodes.walk(
        value,
        node -> {
          if (node instanceof Mapping map
              && map.entries().size() == 1
              && map.get("Condition") instanceof Scalar) {
            evaluator.report(
                site.problem(
                        Kind.INVALID_FUNCTION,
                        map.origin(),
                        "Fn::ToJsonString has been seen to refuse a map whose only key is Condition")
                    .with(Problem.Effect.DOUBTFUL));
          }
        });
    if (!unknown.isEmpty()) {
      return rest;
    }
    String json = JsonWriter.compact(value);
    evaluator.budget.spendString(json.length(), call.origin());
    return Scalar.string(json, call.origin());
  }
}
