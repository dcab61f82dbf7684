package com.example.shop;

import static com.tngtech.archunit.lang.conditions.ArchConditions.never;
import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.Match.anyOf;
import static io.github.cfnunit.assertions.Match.atMost;
import static io.github.cfnunit.assertions.Match.containing;
import static io.github.cfnunit.assertions.Match.regex;
import static io.github.cfnunit.lint.Policies.areOfType;
import static io.github.cfnunit.lint.Policies.haveProperty;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import io.github.cfnunit.junit.EveryCombination;
import io.github.cfnunit.junit.ExpandedTemplate;
import io.github.cfnunit.lint.Linter;
import io.github.cfnunit.lint.Policy;
import io.github.cfnunit.lint.model.Rule;
import org.junit.jupiter.api.Test;

/** Tests that say what a template must never do. */
@ExpandedTemplate("templates/storage.yaml")
class NeverTest {
  static final Rule NO_WILDCARD_ACTIONS =
      Policy.named("policy/no-wildcard-actions")
          .resourcesThat(areOfType("AWS::IAM::Role"))
          .should(
              never(
                  haveProperty(
                      "Policies[*].PolicyDocument.Statement[*].Action", containing(regex("\\*")))))
          .because("a role gets only what it needs");

  @EveryCombination(parameters = "Stage")
  void noBucketIsPublicOrUnowned(ExpandedStack stack) {
    assertThat(stack)
        .resourcesOfType("AWS::S3::Bucket")
        .allHaveTag("Team")
        .noneSatisfy(
            bucket -> bucket.hasProperty("AccessControl", anyOf("PublicRead", "PublicReadWrite")));
  }

  @Test
  void aReaderHasNoWildcard(ExpandedStack stack) {
    assertThat(stack)
        .resource("SearchReader")
        .doesNotHaveProperty("Policies[*].PolicyDocument.Statement[*].Action", containing("*"))
        .doesNotHaveProperty("Policies[*].PolicyDocument.Statement[*].Resource", containing("*"));
  }

  @Test
  void noRoleHasAWildcardUnderAnyValues(Template template) {
    assertThat(template).passesLint(Linter.standard().withRules(NO_WILDCARD_ACTIONS));
  }

  @Test
  void nothingIsKeptForMoreThanAYear(ExpandedStack stack) {
    assertThat(stack)
        .resourcesOfType("AWS::S3::Bucket")
        .allHaveProperty("LifecycleConfiguration.Rules[*].ExpirationInDays", atMost(365));
    assertThat(stack.resource("SearchInbox"))
        .property("LifecycleConfiguration.Rules[0].ExpirationInDays")
        .isLessThan(30);
  }

  @Test
  void aParameterWithoutAValueMayBeAnything() {
    Template template =
        Template.parse(
            "db.yaml",
            """
            Parameters:
              Public: {Type: String}
            Resources:
              Db:
                Type: AWS::RDS::DBInstance
                Properties:
                  PubliclyAccessible: !Ref Public
            """);
    assertThatThrownBy(
            () ->
                assertThat(template.resolve())
                    .resource("Db")
                    .doesNotHaveProperty("PubliclyAccessible", true))
        .hasMessageContaining("CfnUnit cannot tell.")
        .hasMessageContaining("parameter Public has no value");
    assertThat(template.resolve(Inputs.none().withParameter("Public", "false")))
        .resource("Db")
        .doesNotHaveProperty("PubliclyAccessible", true);
  }
}
