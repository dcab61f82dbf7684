/** What a transform has to be to join the evaluation. */
@NullMarked
package io.github.cfnunit.internal.stage;

import org.jspecify.annotations.NullMarked;
