/** What every rule has, whoever detects its faults: a name, a severity and a page. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.descriptor;

import org.jspecify.annotations.NullMarked;
