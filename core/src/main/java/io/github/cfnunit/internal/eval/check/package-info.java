/** Checks on a template as a whole, before and after it is expanded. */
@NullMarked
package io.github.cfnunit.internal.eval.check;

import org.jspecify.annotations.NullMarked;
