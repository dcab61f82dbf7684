/** What questions about access have in common: truth with doubts, and answers with reasons. */
@NullMarked
package io.github.cfnunit.lint.internal.access;

import org.jspecify.annotations.NullMarked;
