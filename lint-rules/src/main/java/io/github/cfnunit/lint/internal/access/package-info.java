/** What questions about access have in common: truth with doubts, and answers with reasons. */
@NullMarked
@Shared
package io.github.cfnunit.lint.internal.access;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
