/** The one evaluator behind expand, resolve and lint. Start at {@link Evaluation}. */
@NullMarked
package io.github.cfnunit.internal.eval;

import org.jspecify.annotations.NullMarked;
