/** The formats that findings are printed in. Text from a template stays text in each. */
@NullMarked
package io.github.cfnunit.lint.internal.report;

import org.jspecify.annotations.NullMarked;
