/** Reads the files of an earlier commit through the git command. */
@NullMarked
package io.github.cfnunit.lint.internal.git;

import org.jspecify.annotations.NullMarked;
