/** What a deployment is given, and the parameters that take it. */
@NullMarked
@Shared
package io.github.cfnunit.internal.input;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
