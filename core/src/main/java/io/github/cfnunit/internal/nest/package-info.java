/** Nested stacks: which file a stack resource means, and what it passes to it. */
@NullMarked
@Shared
package io.github.cfnunit.internal.nest;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
