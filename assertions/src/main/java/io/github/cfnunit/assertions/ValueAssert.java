package io.github.cfnunit.assertions;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.assertions.internal.Expectations;
import io.github.cfnunit.assertions.internal.Expected;
import io.github.cfnunit.assertions.internal.Failure;
import io.github.cfnunit.assertions.internal.Hints;
import io.github.cfnunit.assertions.internal.Outcome;
import io.github.cfnunit.assertions.internal.Simple;
import io.github.cfnunit.assertions.internal.Strictness;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.model.Value;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractBigDecimalAssert;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ListAssert;
import org.assertj.core.api.MapAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on one value in a stack, and the way from it to AssertJ's own assertions. */
public final class ValueAssert extends AbstractCfnAssert<ValueAssert, Value> {
  private final ExpandedStack stack;
  private final NodeValue value;

  ValueAssert(ExpandedStack stack, NodeValue value) {
    super(value, ValueAssert.class);
    this.stack = stack;
    this.value = value;
  }

  /**
   * Passes if the value matches anything that {@link Match} describes. A map may have more keys.
   */
  public ValueAssert isLike(Object expected) {
    return check(true, Expectations.of(expected));
  }

  /** Passes if the value does not match. */
  public ValueAssert isNotLike(Object expected) {
    return check(false, Expectations.of(expected));
  }

  /** Like {@link #isLike}, but no map may have more keys than the expected one. */
  @Override
  public ValueAssert isEqualTo(Object expected) {
    return check(true, new Strictness(Expectations.of(expected), true));
  }

  /** Passes where {@link #isEqualTo} fails. */
  @Override
  public ValueAssert isNotEqualTo(Object expected) {
    return check(false, new Strictness(Expectations.of(expected), true));
  }

  /** Passes if there is a value, known or not. */
  public ValueAssert isPresent() {
    return check(true, Simple.ANY_VALUE);
  }

  /** Passes if there is no value. */
  public ValueAssert isAbsent() {
    return check(true, Simple.ABSENT);
  }

  /** Goes on with the value at a path below this one, which may be absent. */
  public ValueAssert at(String path) {
    return continueWith(new ValueAssert(stack, value.at(path)), null);
  }

  /** Goes on with the text of a scalar, which must be known. */
  @Override
  public AbstractStringAssert<?> asString() {
    boolean fits = value.node() instanceof Scalar;
    return this.<String, AbstractStringAssert<?>>handOver(
        fits ? value.asString() : "",
        unless(fits, "a string"),
        Assertions::assertThat,
        (softly, text) -> softly.assertThat(text));
  }

  /** Goes on with a number, which may be written as a string. */
  public AbstractBigDecimalAssert<?> asNumber() {
    BigDecimal number = value.node() instanceof Scalar scalar ? Scalar.number(scalar.text()) : null;
    return this.<BigDecimal, AbstractBigDecimalAssert<?>>handOver(
        number == null ? BigDecimal.ZERO : number,
        unless(number != null, "a number"),
        Assertions::assertThat,
        (softly, each) -> softly.assertThat(each));
  }

  /** Goes on with the items of a list, as {@link Value#toJava()} gives them. */
  public ListAssert<Object> items() {
    boolean fits = value.node() instanceof Sequence;
    List<Object> items = fits ? value.asList().stream().map(Value::toJava).toList() : List.of();
    return handOver(
        items,
        unless(fits, "a list"),
        Assertions::assertThat,
        (softly, list) -> softly.assertThat(list));
  }

  /** Goes on with the entries of a map, as {@link Value#toJava()} gives them. */
  public MapAssert<String, Object> entries() {
    boolean fits = value.node() instanceof Mapping;
    Map<String, Object> entries = new LinkedHashMap<>();
    (fits ? value.asMap() : Map.<String, Value>of())
        .forEach((key, each) -> entries.put(key, each.toJava()));
    return handOver(
        entries,
        unless(fits, "a map"),
        Assertions::assertThat,
        (softly, map) -> softly.assertThat(map));
  }

  private @Nullable Failure unless(boolean fits, String kind) {
    if (fits) {
      return null;
    }
    Evaluation evaluation = Core.evaluationOf(stack);
    return Failure.of(
        Failure.of(
                "Expecting a value in " + stack + " to be " + kind + ".",
                Outcome.of(new Simple(kind, (each, outcome) -> false), value, evaluation))
            .message(),
        value.node() instanceof Call call
            ? "    hint:     " + Hints.forUnknown(call, evaluation)
            : null);
  }

  private ValueAssert check(boolean wanted, Expected expected) {
    return compare(
        wanted, "a value in " + stack, "match", value, expected, Core.evaluationOf(stack));
  }
}
