/** Rules on values of one resource that must fit each other. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.settings;

import org.jspecify.annotations.NullMarked;
