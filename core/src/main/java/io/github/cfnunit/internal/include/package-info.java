/** {@code AWS::Include}. */
@NullMarked
package io.github.cfnunit.internal.include;

import org.jspecify.annotations.NullMarked;
