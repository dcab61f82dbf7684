/** The one immutable tree that JSON and YAML are read into, and the origins of its nodes. */
@NullMarked
@Shared
package io.github.cfnunit.internal.tree;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
