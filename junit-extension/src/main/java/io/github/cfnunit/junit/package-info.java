/** JUnit 5 and 6 support. Start at {@link io.github.cfnunit.junit.ExpandedTemplate}. */
@NullMarked
package io.github.cfnunit.junit;

import org.jspecify.annotations.NullMarked;
