package io.github.cfnunit.lint.internal.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.lint.internal.rules.BuiltInRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the docs to the table that lint goes by, and that table to rules that exist. */
class CfnLintTableTest {
  private static final Path PAGE = Path.of("../docs/cfn-lint.md");
  private static final String HEADER = "| cfn-lint | Checks | CfnUnit |\n|---|---|---|\n";

  @Test
  void eachIdStandsOnceAndEachRuleOfOursExists() {
    assertThat(CfnLintRule.ALL.stream().flatMap(rule -> rule.ids().stream()))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[EWI][0-9]{4}"));
    assertThat(BuiltInRules.byName().keySet())
        .containsAll(CfnLintRule.ALL.stream().flatMap(rule -> rule.ours().stream()).toList());
  }

  @Test
  void theDocsHaveTheSameTable() throws IOException {
    String table =
        CfnLintRule.ALL.stream().map(CfnLintTableTest::row).collect(joining("", HEADER, ""));
    if (Boolean.getBoolean("cfnunit.docs.update")) {
      Files.writeString(PAGE, Files.readString(PAGE).split(Pattern.quote(HEADER), -1)[0] + table);
    }
    assertThat(Files.readString(PAGE)).endsWith(table);
  }

  private static String row(CfnLintRule rule) {
    String ours = rule.ours().isEmpty() ? "None" : code(rule.ours());
    return "| "
        + String.join(", ", rule.ids())
        + " | "
        + rule.subject()
        + " | "
        + ours
        + (rule.places().isEmpty() ? "" : ", in " + code(rule.places()))
        + (rule.phrases().isEmpty() ? "" : ", in part")
        + " |\n";
  }

  private static String code(List<String> names) {
    return names.stream().collect(joining("`, `", "`", "`"));
  }
}
