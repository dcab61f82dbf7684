package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.match.Expectations;
import io.github.cfnunit.internal.match.Expected;
import io.github.cfnunit.internal.match.TextLike;
import io.github.cfnunit.internal.view.NodeValue;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.assertj.core.api.AbstractStringAssert;
import org.jspecify.annotations.Nullable;

/**
 * AssertJ's string assertions, whose negations do not pass for a number against its text or for a
 * dynamic reference. The class is open so that AssertJ can proxy it.
 */
public class TextAssert extends AbstractStringAssert<TextAssert> {
  private @Nullable NodeValue value;

  public TextAssert(String actual) {
    super(actual, TextAssert.class);
  }

  public final TextAssert about(NodeValue source) {
    value = source;
    return this;
  }

  @Override
  public TextAssert isNotEqualTo(@Nullable Object other) {
    super.isNotEqualTo(other);
    return other == null ? this : unlike(Expectations.of(other));
  }

  @Override
  public TextAssert isNotIn(Object... others) {
    return isNotIn(Arrays.asList(others));
  }

  @Override
  public TextAssert isNotIn(Iterable<?> others) {
    super.isNotIn(others);
    others.forEach(this::isNotEqualTo);
    return this;
  }

  @Override
  public TextAssert doesNotContain(CharSequence... parts) {
    super.doesNotContain(parts);
    Arrays.stream(parts).forEach(part -> lacks("", part, ""));
    return this;
  }

  @Override
  public TextAssert doesNotStartWith(CharSequence start) {
    super.doesNotStartWith(start);
    return lacks("^", start, "");
  }

  @Override
  public TextAssert doesNotEndWith(CharSequence end) {
    super.doesNotEndWith(end);
    return lacks("", end, "$");
  }

  private TextAssert lacks(String before, CharSequence text, String after) {
    return unlike(
        new TextLike(
            Pattern.compile(before + text.toString().replaceAll("\\p{Punct}", "\\\\$0") + after)));
  }

  private TextAssert unlike(Expected expected) {
    if (value != null) {
      Claim.denial(value, expected).enforce(value);
    }
    return this;
  }
}
