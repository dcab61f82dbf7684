package io.github.cfnunit.lint;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import io.github.cfnunit.lint.internal.rules.RuleNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Templates with each expected finding marked on its line, as "# <- severity rule: message". A
 * template without marks must be clean.
 */
public final class Marked {
  /** The start of a template with a stage that is dev unless it is prod. */
  public static final String STAGES =
      """
      Parameters:
        Stage: {Type: String, Default: dev, AllowedValues: [dev, prod]}
      Conditions:
        IsProd: !Equals [!Ref Stage, prod]
        IsDev: !Equals [!Ref Stage, dev]
      """;

  private static final String MARK = "# <- ";

  private Marked() {}

  public static void check(String template) {
    check(Linter.standard(), template);
  }

  public static void check(Linter linter, String template) {
    List<String> expected = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (String line : template.lines().toList()) {
      String[] parts = line.split(MARK, -1);
      lines.add(parts[0].stripTrailing());
      Arrays.stream(parts).skip(1).forEach(mark -> expected.add(lines.size() + " " + mark.strip()));
    }
    assertThat(findings(linter, String.join("\n", lines))).containsExactlyElementsOf(expected);
  }

  /**
   * Runs one rule alone, whose name the marks leave out, so that resources need not be complete.
   */
  public static void checkOnly(String rule, String template) {
    Linter linter = Linter.standard();
    for (String other : RuleNames.builtIn().keySet()) {
      linter = other.equals(rule) || RuleNames.isMandatory(other) ? linter : linter.without(other);
    }
    check(linter, template.replaceAll("(" + MARK + "\\w+):", "$1 " + rule + ":"));
  }

  public static List<String> findings(Linter linter, String template) {
    return linter.lint(Template.parse(template)).findings().stream()
        .map(
            finding ->
                finding.location().line()
                    + " "
                    + finding.severity()
                    + " "
                    + finding.rule()
                    + ": "
                    + finding.message())
        .toList();
  }

  public static Linter with(String name, String value) {
    return Linter.standard().withInputs(Inputs.none().withParameter(name, value));
  }
}
