package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.tree.Scalar;
import java.math.BigDecimal;
import java.util.Comparator;

/** Lets AssertJ take 5, 5L and "5.0" for the same number, where it would say they all differ. */
public final class NumberComparator implements Comparator<Object> {
  @Override
  public int compare(Object one, Object other) {
    return number(one).compareTo(number(other));
  }

  private static BigDecimal number(Object value) {
    BigDecimal number =
        value instanceof BigDecimal exact ? exact : Scalar.number(String.valueOf(value));
    if (number == null) {
      throw new IllegalArgumentException(
          "a number never equals " + value + "; use isEqualTo or isNotEqualTo without asNumber()");
    }
    return number;
  }

  @Override
  public String toString() {
    return "their numeric value";
  }
}
