/** The build's last step on the runnable jar. */
@NullMarked
package io.github.cfnunit.packer;

import org.jspecify.annotations.NullMarked;
