package io.github.cfnunit.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/**
 * Runs a fixture class, in parallel, as a test run of its own. Maven leaves nested classes alone.
 */
record Launch(EngineExecutionResults results) {
  static Launch of(Class<?> fixture) {
    return of(fixture, Map.of());
  }

  static Launch of(Class<?> fixture, Map<String, String> configuration) {
    return new Launch(
        EngineTestKit.engine("junit-jupiter")
            .selectors(selectClass(fixture))
            .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
            .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
            .configurationParameter("junit.jupiter.execution.parallel.config.dynamic.factor", "4")
            .configurationParameters(configuration)
            .execute());
  }

  /** Returns the message of each failure by the display name of what failed. */
  Map<String, String> failures() {
    Map<String, String> failures = new TreeMap<>();
    results
        .allEvents()
        .failed()
        .list()
        .forEach(
            event ->
                failures.put(
                    event.getTestDescriptor().getDisplayName(),
                    event
                        .getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow()
                        .getMessage()));
    return failures;
  }

  List<String> passed() {
    return results
        .testEvents()
        .succeeded()
        .map(event -> event.getTestDescriptor().getDisplayName())
        .toList();
  }

  List<String> skipped() {
    return results
        .testEvents()
        .skipped()
        .map(
            event ->
                event.getTestDescriptor().getDisplayName()
                    + ": "
                    + event.getRequiredPayload(String.class))
        .toList();
  }

  void passes(int tests) {
    assertThat(failures()).isEmpty();
    assertThat(passed()).hasSize(tests);
  }
}
