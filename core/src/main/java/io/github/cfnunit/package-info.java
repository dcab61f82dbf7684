/**
 * Reads CloudFormation templates and works out, offline, what they would deploy. Start at {@link
 * io.github.cfnunit.Template}.
 */
@NullMarked
package io.github.cfnunit;

import org.jspecify.annotations.NullMarked;
