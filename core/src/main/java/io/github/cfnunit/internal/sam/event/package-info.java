/** The events of functions and state machines, a file for each family. */
@NullMarked
package io.github.cfnunit.internal.sam.event;

import org.jspecify.annotations.NullMarked;
