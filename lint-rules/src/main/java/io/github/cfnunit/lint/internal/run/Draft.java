package io.github.cfnunit.lint.internal.run;

import io.github.cfnunit.lint.internal.nested.Exchange;
import io.github.cfnunit.lint.internal.rules.Reported;
import java.util.List;

/**
 * What lint makes of one template by itself. It does not hold the template, since a run keeps one
 * for every file.
 */
record Draft(String name, List<Reported> findings, Excuses excuses, Exchange exchange) {}
