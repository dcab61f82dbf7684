/** Prints trees as JSON or YAML that reads back the same, and stores files. */
@NullMarked
@Shared
package io.github.cfnunit.internal.write;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
