/** Every fact about a resource type. docs/catalog.md says where they come from. */
@NullMarked
@Shared
package io.github.cfnunit.internal.catalog;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
