/** Benchmarks and the fuzz target. */
@NullMarked
package io.github.cfnunit.tools;

import org.jspecify.annotations.NullMarked;
