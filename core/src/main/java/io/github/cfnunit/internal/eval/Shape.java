package io.github.cfnunit.internal.eval;

import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.input.Parameter;
import io.github.cfnunit.internal.input.PseudoParameters;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import java.util.Locale;
import java.util.Objects;

/** What sort of value a node is, as far as can be told without knowing the value. */
enum Shape {
  STRING,
  LIST,
  OTHER,
  UNKNOWN;

  /** Returns whether the evaluated node is certainly not of this shape. */
  boolean excludes(Evaluator evaluator, Node node) {
    Shape shape = of(evaluator, node);
    return shape != UNKNOWN && shape != this;
  }

  /** Describes the node, saying what a call gives, to follow "but this is". */
  static String describe(Evaluator evaluator, Node node) {
    Shape shape = of(evaluator, node);
    boolean gives = node instanceof Call && (shape == STRING || shape == LIST);
    return Words.describe(node)
        + (gives ? ", which gives a " + shape.name().toLowerCase(Locale.ROOT) : "");
  }

  static Shape of(Evaluator evaluator, Node node) {
    if (node instanceof Scalar) {
      return STRING;
    }
    if (node instanceof Sequence) {
      return LIST;
    }
    if (!(node instanceof Call call)) {
      return OTHER;
    }
    return switch (call.function()) {
      case "Fn::Join",
          "Fn::Sub",
          "Fn::Base64",
          "Fn::ToJsonString",
          "Fn::Length",
          "Fn::ImportValue",
          "Fn::GetStackOutput" ->
          STRING;
      case "Fn::Split", "Fn::Cidr", "Fn::GetAZs" -> LIST;
      case "Ref" -> ofName(evaluator, Objects.requireNonNullElse(call.refName(), ""));
      default -> UNKNOWN;
    };
  }

  private static Shape ofName(Evaluator evaluator, String name) {
    Parameter parameter = evaluator.declared.parameters.get(name);
    if (parameter != null) {
      return !parameter.hasValidType() ? UNKNOWN : parameter.isList() ? LIST : STRING;
    }
    if (name.equals(PseudoParameters.NOTIFICATION_ARNS)) {
      return LIST;
    }
    boolean known =
        PseudoParameters.NAMES.contains(name) || evaluator.declared.resources.get(name) != null;
    return known && !name.equals(Call.NO_VALUE) ? STRING : UNKNOWN;
  }
}
