/**
 * The ready-made policies. They are team policies that CfnUnit brings along, and off by default.
 */
@NullMarked
package io.github.cfnunit.lint.internal.rules.standard;

import org.jspecify.annotations.NullMarked;
