/** The intrinsic functions. {@link Functions} has the table. */
@NullMarked
package io.github.cfnunit.internal.eval.function;

import org.jspecify.annotations.NullMarked;
