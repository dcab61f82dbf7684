/** The command line. */
@NullMarked
package io.github.cfnunit.lint.internal.cli;

import org.jspecify.annotations.NullMarked;
