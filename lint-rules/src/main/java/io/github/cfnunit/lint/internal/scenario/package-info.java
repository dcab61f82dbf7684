/** Reasons about which parameter values lead where. */
@NullMarked
package io.github.cfnunit.lint.internal.scenario;

import org.jspecify.annotations.NullMarked;
