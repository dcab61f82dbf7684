/** Faults as data, the limits on input, and how both are worded. */
@NullMarked
@Shared
package io.github.cfnunit.internal.fault;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
