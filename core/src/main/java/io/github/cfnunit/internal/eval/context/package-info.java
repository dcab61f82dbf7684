/** What functions, loops and sections see of an evaluation. Start at {@link Context}. */
@NullMarked
package io.github.cfnunit.internal.eval.context;

import org.jspecify.annotations.NullMarked;
