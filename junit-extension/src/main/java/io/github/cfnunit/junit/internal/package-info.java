/** Template coverage: which conditions, branches, loops and resources a run of tests reached. */
@NullMarked
package io.github.cfnunit.junit.internal;

import org.jspecify.annotations.NullMarked;
