/** Lints templates from Java. Start at {@link io.github.cfnunit.lint.Linter}. */
@NullMarked
package io.github.cfnunit.lint;

import org.jspecify.annotations.NullMarked;
