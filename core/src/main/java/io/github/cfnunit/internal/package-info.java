/** The internals of the core module, which may change at any time. */
@NullMarked
package io.github.cfnunit.internal;

import org.jspecify.annotations.NullMarked;
