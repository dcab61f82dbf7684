/** Lints templates and files from start to finish. */
@NullMarked
package io.github.cfnunit.lint.internal.run;

import org.jspecify.annotations.NullMarked;
