/** Works out what updating a stack from one resolved template to another would do. */
@NullMarked
package io.github.cfnunit.lint.internal.diff;

import org.jspecify.annotations.NullMarked;
