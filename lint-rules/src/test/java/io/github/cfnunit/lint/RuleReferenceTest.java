package io.github.cfnunit.lint;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.Template;
import io.github.cfnunit.lint.internal.report.RuleReference;
import io.github.cfnunit.lint.internal.rules.RuleNames;
import io.github.cfnunit.lint.model.Finding;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RuleReferenceTest {
  static Stream<String> rules() {
    return RuleNames.builtIn().keySet().stream();
  }

  @Test
  void hasAPageForEachRuleAndNoOther() {
    assertThat(RuleReference.pages().keySet())
        .containsExactlyElementsOf(RuleNames.builtIn().keySet());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theBadExampleBreaksJustThatRuleAndTheGoodOneNone(String rule) {
    String page = RuleReference.pages().get(rule).markdown();
    List<String> examples =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(page).contains("Severity: " + RuleNames.builtIn().get(rule) + ".");
    assertThat(Linter.standard().lint(Template.parse(examples.get(0))).findings())
        .map(Finding::rule)
        .containsOnly(rule);
    assertThat(Linter.standard().lint(Template.parse(examples.get(1))).findings()).isEmpty();
  }
}
