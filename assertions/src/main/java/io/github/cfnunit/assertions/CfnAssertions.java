package io.github.cfnunit.assertions;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import io.github.cfnunit.model.Resource;
import io.github.cfnunit.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * The entry point. It can be imported statically beside AssertJ's own {@code assertThat}.
 *
 * <pre>{@code
 * assertThat(stack).hasResource("SubnetA").doesNotHaveResource("SubnetD");
 * assertThat(stack).resource("SubnetA").hasProperty("VpcId", ref("Vpc"));
 * }</pre>
 */
public final class CfnAssertions {
  private CfnAssertions() {}

  /** Starts assertions on what a template would deploy. */
  public static StackAssert assertThat(ExpandedStack stack) {
    return new StackAssert(stack);
  }

  /** Starts assertions on a template that need not be deployable. */
  public static TemplateAssert assertThat(Template template) {
    return new TemplateAssert(template);
  }

  /** Starts assertions on a resource that was taken from a stack. */
  public static ResourceAssert assertThat(@Nullable Resource resource) {
    return new ResourceAssert(resource);
  }

  /** Starts assertions on a value that was taken from a stack. */
  public static ValueAssert assertThat(@Nullable Value value) {
    return ValueAssert.of(value);
  }
}
