/** What a value that is not known offline could turn out to be. */
@NullMarked
@Shared
package io.github.cfnunit.internal.unknown;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
