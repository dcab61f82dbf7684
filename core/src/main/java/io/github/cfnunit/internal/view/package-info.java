/** The public model, as views of the tree. */
@NullMarked
@Shared
package io.github.cfnunit.internal.view;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
