/** Rules on stacks that span several files. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.files;

import org.jspecify.annotations.NullMarked;
