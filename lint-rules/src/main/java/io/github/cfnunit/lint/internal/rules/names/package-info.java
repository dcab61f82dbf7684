/** Rules on names that must be well formed or unique. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.names;

import org.jspecify.annotations.NullMarked;
