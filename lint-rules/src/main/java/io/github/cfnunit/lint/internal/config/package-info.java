/**
 * What a team tells lint: the config file, the baseline, suppressions, and which files to look at.
 */
@NullMarked
package io.github.cfnunit.lint.internal.config;

import org.jspecify.annotations.NullMarked;
