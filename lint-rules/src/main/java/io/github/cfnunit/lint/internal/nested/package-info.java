/** Lint across files: nested stacks, and exports with their imports. */
@NullMarked
package io.github.cfnunit.lint.internal.nested;

import org.jspecify.annotations.NullMarked;
