/** Compares every template of the working tree with a commit. */
@NullMarked
package io.github.cfnunit.lint.internal.branch;

import org.jspecify.annotations.NullMarked;
