/** Comparison, and the text of failures. */
@NullMarked
package io.github.cfnunit.assertions.internal;

import org.jspecify.annotations.NullMarked;
