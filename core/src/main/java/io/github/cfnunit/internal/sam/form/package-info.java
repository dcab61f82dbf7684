/** Reads the maps that SAM knows, holds them to their forms, and builds the maps that it writes. */
@NullMarked
package io.github.cfnunit.internal.sam.form;

import org.jspecify.annotations.NullMarked;
