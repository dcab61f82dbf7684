package io.github.cfnunit.lint.internal.scenario;

import io.github.cfnunit.internal.fault.Problem;
import java.util.Map;

/**
 * A problem that some parameter values lead to.
 *
 * @param when values that do; none if any do
 * @param doubtful whether it is worth no more than a warning, whatever its rule
 */
public record Verdict(Problem problem, Map<String, String> when, boolean doubtful) {}
