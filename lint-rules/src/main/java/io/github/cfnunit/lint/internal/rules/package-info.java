/** The checks that turn an evaluated template into findings. */
@NullMarked
package io.github.cfnunit.lint.internal.rules;

import org.jspecify.annotations.NullMarked;
