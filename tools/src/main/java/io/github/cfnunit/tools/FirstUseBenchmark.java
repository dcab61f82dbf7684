package io.github.cfnunit.tools;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.junit.ExpandedTemplate;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One test class in a fresh JVM, in which JUnit has run those that come before it here. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(9)
public class FirstUseBenchmark {
  private static final String TEMPLATE = "samples/src/test/resources/stack.yaml";

  /** What is measured. */
  public enum Step {
    PLAIN_TEST(Plain.class),
    EXPANDED_TEMPLATE(Expanded.class),
    PASSES_LINT(Linted.class);

    private final Class<?> tests;

    Step(Class<?> tests) {
      this.tests = tests;
    }
  }

  static class Plain {
    @Test
    void usesAssertJAlone() {
      assertThat(TEMPLATE).endsWith(".yaml");
    }
  }

  @ExpandedTemplate(TEMPLATE)
  static class Expanded {
    @Test
    void hasASubnet(ExpandedStack stack) {
      assertThat(stack).hasResource("SubnetA");
    }
  }

  @ExpandedTemplate(TEMPLATE)
  static class Linted {
    @Test
    void passesLint(ExpandedStack stack) {
      assertThat(stack).passesLint();
    }
  }

  @Param public Step step = Step.PLAIN_TEST;

  @Setup
  public void runThoseBefore() {
    run(Step.PLAIN_TEST);
    if (step == Step.PASSES_LINT) {
      run(Step.EXPANDED_TEMPLATE);
    }
  }

  @Benchmark
  public void firstUse() {
    run(step);
  }

  private static void run(Step step) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(request().selectors(selectClass(step.tests)).build(), listener);
    if (listener.getSummary().getTestsSucceededCount() != 1) {
      throw new IllegalStateException(step + " did not pass");
    }
  }
}
