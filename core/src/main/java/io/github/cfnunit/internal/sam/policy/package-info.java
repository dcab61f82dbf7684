/** The roles that SAM generates, with their policies. */
@NullMarked
package io.github.cfnunit.internal.sam.policy;

import org.jspecify.annotations.NullMarked;
