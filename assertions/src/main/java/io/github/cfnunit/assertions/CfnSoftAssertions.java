package io.github.cfnunit.assertions;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import io.github.cfnunit.assertions.internal.Failure;
import io.github.cfnunit.model.Resource;
import io.github.cfnunit.model.Value;
import java.util.function.Consumer;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.SoftAssertionsProvider;
import org.jspecify.annotations.Nullable;

/**
 * AssertJ's soft assertions, with stacks and templates. Navigating to something that is not there
 * counts as one failure, and what is chained to it is skipped.
 *
 * <pre>{@code
 * CfnSoftAssertions.assertStackSoftly(softly -> {
 *   softly.assertThat(stack).resource("Queue").hasProperty("DelaySeconds", 5);
 *   softly.assertThat(stack).hasOutput("QueueUrl");
 * });
 * }</pre>
 */
public final class CfnSoftAssertions extends SoftAssertions {
  /** Starts with no failures. AssertJ's {@code SoftAssertionsExtension} can inject one too. */
  public CfnSoftAssertions() {}

  /** Runs the assertions, and then fails with all that failed. */
  public static void assertStackSoftly(Consumer<CfnSoftAssertions> assertions) {
    SoftAssertionsProvider.assertSoftly(CfnSoftAssertions.class, assertions);
  }

  /** Starts soft assertions on a stack. */
  public StackAssert assertThat(ExpandedStack stack) {
    StackAssert assertion = proxy(StackAssert.class, ExpandedStack.class, stack);
    assertion.softly = this;
    return assertion;
  }

  /** Starts soft assertions on a template. */
  public TemplateAssert assertThat(Template template) {
    return proxy(TemplateAssert.class, Template.class, template);
  }

  /** Starts soft assertions on a resource. */
  public ResourceAssert assertThat(@Nullable Resource resource) {
    return collecting(new ResourceAssert(resource));
  }

  /** Starts soft assertions on a value. */
  public ValueAssert assertThat(@Nullable Value value) {
    return collecting(ValueAssert.of(value));
  }

  /** Collects the failure so that it names the line of the test, and not one of CfnUnit's. */
  @Override
  public void collectAssertionError(AssertionError error) {
    super.collectAssertionError(Failure.fromTheTest(error));
  }

  private <T extends AbstractCfnAssert<?, ?>> T collecting(T assertion) {
    assertion.softly = this;
    assertion.collector = this::collectAssertionError;
    return assertion;
  }
}
