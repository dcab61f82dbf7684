/** Rules on resources that must fit each other. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.links;

import org.jspecify.annotations.NullMarked;
