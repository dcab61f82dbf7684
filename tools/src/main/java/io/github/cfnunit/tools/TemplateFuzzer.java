package io.github.cfnunit.tools;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import io.github.cfnunit.TemplateException;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.lint.Linter;
import io.github.cfnunit.lint.internal.diff.Resolution;
import io.github.cfnunit.lint.internal.diff.Update;
import java.io.ByteArrayInputStream;

/** Any bytes must give a result or located faults, and what is printed must read back the same. */
public final class TemplateFuzzer {
  private TemplateFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Template template = Template.read("fuzzed", new ByteArrayInputStream(data));
    if (Linter.standard().lint(template).toString().indexOf('\u001b') >= 0) {
      throw new AssertionError("a terminal escape got into the report");
    }
    try {
      Template expanded = template.expand();
      if (!Template.parse(expanded.toYaml()).toYaml().equals(expanded.toYaml())) {
        throw new AssertionError("the expanded template does not read back the same");
      }
      ExpandedStack stack = template.resolve();
      if (!new Update(
              Resolution.of(Core.evaluationOf(stack)),
              Resolution.of(Core.evaluationOf(template.resolve())))
          .diff()
          .isEmpty()) {
        throw new AssertionError("a stack differs from itself");
      }
    } catch (TemplateException refused) {
      if (refused.faults().isEmpty()) {
        throw new AssertionError("refused without a fault", refused);
      }
    }
  }
}
