/** The way from lint's public types to their internals. */
@NullMarked
@Shared
package io.github.cfnunit.lint.internal.shared;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
