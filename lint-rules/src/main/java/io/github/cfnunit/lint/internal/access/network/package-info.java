/** What a stack's security groups let in. */
@NullMarked
package io.github.cfnunit.lint.internal.access.network;

import org.jspecify.annotations.NullMarked;
