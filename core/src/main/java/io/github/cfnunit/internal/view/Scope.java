package io.github.cfnunit.internal.view;

import io.github.cfnunit.internal.catalog.Catalog;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.tree.Node;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a value needs to know of its surroundings.
 *
 * @param evaluation is missing for a tree that is only to be read
 * @param settle picks one value for a call that could have several, or leaves it unknown
 * @param isStrict whether a question that an unknown value leaves open throws, and is not just no
 */
public record Scope(@Nullable Evaluation evaluation, UnaryOperator<Node> settle, boolean isStrict) {
  public static final Scope NONE = new Scope(null, UnaryOperator.identity(), false);

  public Scope(Evaluation evaluation, UnaryOperator<Node> settle) {
    this(evaluation, settle, false);
  }

  public static Scope of(Evaluation evaluation) {
    return new Scope(evaluation, UnaryOperator.identity());
  }

  Catalog catalog() {
    return evaluation == null ? Catalog.BUNDLED : evaluation.settings().catalog();
  }

  Scope strict() {
    return new Scope(evaluation, settle, true);
  }
}
