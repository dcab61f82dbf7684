package io.github.cfnunit.lint.internal.rules.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.Template;
import io.github.cfnunit.internal.input.Settings;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.lint.Linter;
import io.github.cfnunit.lint.internal.rules.descriptor.Descriptor;
import io.github.cfnunit.lint.internal.scenario.Search;
import io.github.cfnunit.lint.model.Finding;
import io.github.cfnunit.lint.model.Severity;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static final String STAGES =
      """
      Parameters:
        Stage: {Type: String, Default: dev, AllowedValues: [dev, prod]}
        Open: {Type: String, Default: x}
      Conditions:
        IsProd: !Equals [!Ref Stage, prod]
        IsDev: !Equals [!Ref Stage, dev]
      Resources:
      """;

  private static ResourceRule rule(String name, Consumer<Subject> check) {
    return new ResourceRule(name, Severity.ERROR, "Custom::T") {
      @Override
      public void check(Subject resource) {
        check.accept(resource);
      }
    };
  }

  private static List<String> findings(String template, Descriptor... rules) {
    return Search.run(
            Document.parse("t", template), Settings.NONE, List.of(new RuleCheck(List.of(rules))))
        .stream()
        .map(each -> each.problem().rule() + " " + each.when() + " " + each.problem().message())
        .toList();
  }

  private static void reportBad(Field value) {
    if (value.is("bad")) {
      value.report("", value.owner() + " is bad");
    }
  }

  @Test
  void aRuleThatThrowsIsReportedAndTheOthersGoOn() {
    assertThat(
            findings(
                "Resources: {A: {Type: 'Custom::T', Properties: {V: bad}}}",
                rule("first", resource -> resource.get("W").items().get(0)),
                rule("second", resource -> reportBad(resource.get("V")))))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith("first {} the rule could not check this, since it threw java.lang"),
            second -> assertThat(second).isEqualTo("second {} A is bad"));
  }

  @Test
  void aReferenceIsFollowedInTheScenariosThatHaveBoth() {
    assertThat(
            findings(
                STAGES
                    + """
                      A: {Type: Custom::T, Properties: {To: !If [IsProd, !GetAtt B.Arn, !Ref C]}}
                      B: {Type: Custom::U, Properties: {V: !If [IsProd, bad, good]}}
                      C: {Type: Custom::U, Properties: {V: !If [IsProd, bad, good]}}
                    """,
                rule("r", a -> reportBad(a.get("To").target("Custom::U").get("V")))))
        .containsExactly("r {Stage=prod} B is bad");
  }

  @Test
  void onlyValuesThatCanExistTogetherArePaired() {
    assertThat(
            findings(
                STAGES
                    + """
                      A: {Type: Custom::T, Condition: IsProd, Properties: {V: dev}}
                      B: {Type: Custom::T, Condition: IsDev, Properties: {V: dev}}
                      C: {Type: Custom::T, Properties: {V: !Ref Stage}}
                    """,
                rule(
                    "r",
                    each ->
                        each.get("V")
                            .claim(
                                each.get("V").identity(),
                                other -> each.report("", each.id() + " meets " + other.owner())))))
        .containsExactly("r {Stage=dev} C meets B");
  }

  @Test
  void aDefaultIsBlamedOnlyIfItMatters() {
    assertThat(
            findings(
                STAGES + "  A: {Type: Custom::T, Properties: {V: bad, W: !Ref Open}}",
                rule(
                    "r",
                    a -> {
                      if (a.get("W").is("x")) {
                        a.report("w", "W is x");
                      }
                      reportBad(a.get("V"));
                    })))
        .containsExactly("r {} A is bad", "r {Open=x} W is x");
  }

  @Test
  void choicesMultiplyUnlessItemsAreCheckedApart() {
    StringBuilder parameters = new StringBuilder("Parameters:\n");
    StringBuilder rest = new StringBuilder("Conditions:\n");
    StringBuilder items = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      parameters.append("  P" + i + ": {Type: String, AllowedValues: [a, b]}\n");
      rest.append("  C" + i + ": !Equals [!Ref P" + i + ", a]\n");
      items.append("!If [C" + i + ", good, " + (i == 29 ? "bad" : "!Ref 'AWS::NoValue'") + "], ");
    }
    String template =
        parameters
            + ""
            + rest
            + "Resources: {A: {Type: Custom::T, Properties: {V: ["
            + items
            + "]}}}";
    assertThat(findings(template, rule("r", a -> a.get("V").each(EngineTest::reportBad))))
        .containsExactly("r {P29=b} A is bad");
    assertThat(findings(template, rule("r", a -> a.get("V").items())))
        .singleElement()
        .asString()
        .startsWith("incomplete-search");
  }

  @Test
  void aValueThatHasAnErrorIsNotJudgedAgain() {
    String record =
        "{Type: 'AWS::Route53::RecordSet', Properties: {HostedZoneId: Z1, Name: a.example.com, Type: A, TTL: 1, ResourceRecords: [192.0.2.1]}}";
    Template template = Template.parse("Resources: {A: " + record + ", B: " + record + "}");
    assertThat(Linter.standard().lint(template).findings())
        .map(Finding::rule)
        .containsExactly("duplicate-name");
    assertThat(Linter.standard().without("duplicate-name").lint(template).findings())
        .map(Finding::rule)
        .containsExactly("dns-records");
  }

  @Test
  void eachPassThatSharesANameIsShownOnce() {
    Template template =
        Template.parse(
            """
      Transform: AWS::LanguageExtensions
      Resources:
        Fn::ForEach::L: [X, [a, b, c], {'Q${X}': {Type: AWS::SQS::Queue, Properties: {QueueName: !Sub '${P}'}}}]
      Parameters: {P: {Type: String, AllowedValues: [x, z]}}
      """);
    assertThat(Linter.standard().lint(template).toString())
        .contains("^ for X = b and for X = a and for X = c\n", "help: put ${X} in the name");
  }

  @Test
  void whatAMacroMayWriteIsNeitherPresentNorAbsent() {
    ResourceRule rule =
        rule(
            "r",
            each ->
                each.report(
                    "",
                    each.id() + " " + each.get("V.W").isPresent() + each.get("V.W").isAbsent()));
    String resources =
        """
        Resources:
          A: {Type: Custom::T}
          B: {Type: Custom::T, Properties: {V: {W: !ImportValue w}}}
          C: {Type: Custom::T, Properties: {V: {X: 1, 'Fn::Transform': {Name: M}}}}
        """;
    assertThat(findings(resources, rule))
        .containsExactly("r {} A falsetrue", "r {} B truefalse", "r {} C falsefalse");
    assertThat(findings("Transform: Mine\n" + resources, rule)).isEmpty();
  }
}
