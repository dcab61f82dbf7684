/** {@code Fn::ForEach}. */
@NullMarked
package io.github.cfnunit.internal.eval.loop;

import org.jspecify.annotations.NullMarked;
