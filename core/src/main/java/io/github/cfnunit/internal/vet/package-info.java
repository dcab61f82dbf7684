/** Finds the names and values in a test that no template could have. */
@NullMarked
@Shared
package io.github.cfnunit.internal.vet;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
