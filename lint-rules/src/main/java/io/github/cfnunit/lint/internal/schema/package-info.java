/** Resource schemas, and the checking of trees against JSON Schemas. */
@NullMarked
package io.github.cfnunit.lint.internal.schema;

import org.jspecify.annotations.NullMarked;
