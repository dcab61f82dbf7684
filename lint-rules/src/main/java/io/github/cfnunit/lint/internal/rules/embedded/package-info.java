/** Rules on the small languages that are written inside values. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.embedded;

import org.jspecify.annotations.NullMarked;
