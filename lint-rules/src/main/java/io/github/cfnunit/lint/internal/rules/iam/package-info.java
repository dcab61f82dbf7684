/** Rules on IAM's policy language, wherever the catalog says that a type has a policy. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.iam;

import org.jspecify.annotations.NullMarked;
