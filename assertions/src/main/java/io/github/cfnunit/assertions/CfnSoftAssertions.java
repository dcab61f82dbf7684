package io.github.cfnunit.assertions;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import java.util.function.Consumer;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.SoftAssertionsProvider;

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
}
