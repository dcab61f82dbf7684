package io.github.cfnunit.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks an internal type or package that CfnUnit's other modules may use. An architecture test
 * keeps them from all others. Users get no promise from it.
 */
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface Shared {}
