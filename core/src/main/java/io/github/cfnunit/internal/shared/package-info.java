/** The way from core's public types to their internals. */
@NullMarked
@Shared
package io.github.cfnunit.internal.shared;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
