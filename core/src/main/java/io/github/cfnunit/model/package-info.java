/**
 * What a resolved stack is made of. CfnUnit implements these interfaces and may add methods to
 * them, so use them but do not implement them.
 */
@NullMarked
package io.github.cfnunit.model;

import org.jspecify.annotations.NullMarked;
