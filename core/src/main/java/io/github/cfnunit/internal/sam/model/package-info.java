/** SAM resources with their Globals, and the resources that are generated from them. */
@NullMarked
package io.github.cfnunit.internal.sam.model;

import org.jspecify.annotations.NullMarked;
