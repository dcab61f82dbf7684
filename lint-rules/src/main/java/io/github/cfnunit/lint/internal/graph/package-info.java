/** Draws resources and their references. */
@NullMarked
package io.github.cfnunit.lint.internal.graph;

import org.jspecify.annotations.NullMarked;
