/** Evaluates the entries of each section of a template. */
@NullMarked
package io.github.cfnunit.internal.eval.section;

import org.jspecify.annotations.NullMarked;
