/** Compares values with what a test or policy expects. The answer is true, false or unknown. */
@NullMarked
@Shared
package io.github.cfnunit.internal.match;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
