/** IAM's actions and AWS's managed policies. tools/catalog/iam.js describes the format. */
@NullMarked
@Shared
package io.github.cfnunit.internal.catalog.iam;

import io.github.cfnunit.internal.Shared;
import org.jspecify.annotations.NullMarked;
