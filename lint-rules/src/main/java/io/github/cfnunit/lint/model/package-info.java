/** Findings, and the interface for rules of your own. */
@NullMarked
package io.github.cfnunit.lint.model;

import org.jspecify.annotations.NullMarked;
