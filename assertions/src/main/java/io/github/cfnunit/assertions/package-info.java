/**
 * AssertJ assertions on stacks and templates. Start at {@link
 * io.github.cfnunit.assertions.CfnAssertions}.
 */
@NullMarked
package io.github.cfnunit.assertions;

import org.jspecify.annotations.NullMarked;
