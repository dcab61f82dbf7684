package io.github.cfnunit.assertions;

import java.math.BigDecimal;
import org.assertj.core.api.AbstractBigDecimalAssert;

/**
 * AssertJ's assertions on a {@code BigDecimal}, with comparisons that take an {@code int} or any
 * other number. The class is open only so that AssertJ can proxy it.
 */
public class DecimalAssert extends AbstractBigDecimalAssert<DecimalAssert> {
  /** For AssertJ's soft proxies. Call {@link ValueAssert#asNumber()} instead. */
  public DecimalAssert(BigDecimal actual) {
    super(actual, DecimalAssert.class);
  }

  /** Passes if it is greater. */
  public DecimalAssert isGreaterThan(Number other) {
    return isGreaterThan(exact(other));
  }

  /** Passes if it is equal or greater. */
  public DecimalAssert isGreaterThanOrEqualTo(Number other) {
    return isGreaterThanOrEqualTo(exact(other));
  }

  /** Passes if it is smaller. */
  public DecimalAssert isLessThan(Number other) {
    return isLessThan(exact(other));
  }

  /** Passes if it is equal or smaller. */
  public DecimalAssert isLessThanOrEqualTo(Number other) {
    return isLessThanOrEqualTo(exact(other));
  }

  /** Passes if it has the same value. */
  public DecimalAssert isEqualByComparingTo(Number other) {
    return isEqualByComparingTo(exact(other));
  }

  /** Passes if it is one of these numbers, or between them. */
  public DecimalAssert isBetween(double least, double most) {
    return isBetween(exact(least), exact(most));
  }

  /** Passes if it is between these numbers, and neither of them. */
  public DecimalAssert isStrictlyBetween(double low, double high) {
    return isStrictlyBetween(exact(low), exact(high));
  }

  private static BigDecimal exact(Number number) {
    return new BigDecimal(number.toString());
  }
}
