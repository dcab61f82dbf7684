/** Functions, with their versions, aliases, URLs, destinations and deployment preferences. */
@NullMarked
package io.github.cfnunit.internal.sam.function;

import org.jspecify.annotations.NullMarked;
