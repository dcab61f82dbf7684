package io.github.cfnunit.assertions;

import org.assertj.core.api.AbstractBigDecimalAssert;

/**
 * The released signature of a method that now returns a narrower type. It makes the compiler keep a
 * bridge, which is what classes that were compiled against the release call.
 */
interface ReleasedValueAssert {
  AbstractBigDecimalAssert<?> asNumber();
}
