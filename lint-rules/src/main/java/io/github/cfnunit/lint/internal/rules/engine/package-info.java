/** What a rule is written against, and the machinery that replays it under each scenario. */
@NullMarked
package io.github.cfnunit.lint.internal.rules.engine;

import org.jspecify.annotations.NullMarked;
