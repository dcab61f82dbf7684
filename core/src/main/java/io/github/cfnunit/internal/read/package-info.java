/** Turns bytes into trees: templates, parameter files and every other file that CfnUnit reads. */
@NullMarked
package io.github.cfnunit.internal.read;

import org.jspecify.annotations.NullMarked;
