/** The rules of the template language. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.language;

import org.jspecify.annotations.NullMarked;
