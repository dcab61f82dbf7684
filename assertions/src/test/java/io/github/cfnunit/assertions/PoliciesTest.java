package io.github.cfnunit.assertions;

import static com.tngtech.archunit.lang.conditions.ArchConditions.never;
import static io.github.cfnunit.assertions.Match.containing;
import static io.github.cfnunit.assertions.Match.ref;
import static io.github.cfnunit.assertions.Match.regex;
import static io.github.cfnunit.lint.Policies.areOfType;
import static io.github.cfnunit.lint.Policies.haveDeletionPolicy;
import static io.github.cfnunit.lint.Policies.haveProperty;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import io.github.cfnunit.Template;
import io.github.cfnunit.lint.Linter;
import io.github.cfnunit.lint.Policy;
import io.github.cfnunit.model.Resource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Team policies with matchers, which only this module can see together. */
class PoliciesTest {
  private static final String GROUP = "AWS::EC2::SecurityGroup";
  private static final String BUCKET = "AWS::S3::Bucket";

  /** Returns the line and message of each finding, less the sentence of the policy. */
  private static List<String> findings(
      String template, Policy policy, ArchCondition<Resource> condition) {
    return Linter.standard()
        .withRules(policy.should(condition).because("we say so"))
        .lint(Template.parse("t.yaml", template))
        .findings()
        .stream()
        .filter(finding -> finding.rule().equals("policy/p"))
        .map(
            finding ->
                finding.location().line()
                    + " "
                    + finding.message().replaceFirst(": resources .*", ""))
        .toList();
  }

  private static List<String> findings(String type, ArchCondition<Resource> condition) {
    return findings(Risky.TEXT, Policy.named("policy/p").resourcesThat(areOfType(type)), condition);
  }

  @Test
  void aMatcherMapOrListMatches() {
    Map<String, String> open = Map.of("CidrIp", "0.0.0.0/0");
    assertThat(findings(GROUP, haveProperty("SecurityGroupIngress", containing(open)))).isEmpty();
    assertThat(findings(GROUP, ArchConditions.not(haveProperty("SecurityGroupIngress[0]", open))))
        .containsExactly(
            "39 Web has SecurityGroupIngress[0] = {\"CidrIp\":\"0.0.0.0/0\",\"FromPort\":22,\"ToPort\":22}");
    assertThat(findings(BUCKET, never(haveProperty("AccessControl", regex("^Public")))))
        .containsExactly("31 Data has AccessControl = \"PublicRead\"");
    assertThat(findings(BUCKET, haveProperty("Tags", List.of(Map.of("Key", "Team")))))
        .containsExactly("27 Data has no Tags");
  }

  @Test
  void eachItemOfAStarIsJudgedByItself() {
    assertThat(findings(GROUP, never(haveProperty("SecurityGroupIngress[*].FromPort", 22))))
        .containsExactly("39 Web has SecurityGroupIngress[0].FromPort = 22");
    assertThat(findings(GROUP, haveProperty("SecurityGroupIngress[*].FromPort", 22)))
        .containsExactly("40 Web has SecurityGroupIngress[1].FromPort = 443");
    assertThat(findings(GROUP, never(haveProperty("SecurityGroupEgress[*].FromPort", 22))))
        .isEmpty();
  }

  @Test
  void eitherSpellingCatchesEitherWildcard() {
    String actions = "PolicyDocument.Statement[*].Action";
    String first = "46 Admin has PolicyDocument.Statement[0].Action = \"*\"";
    String second = "47 Admin has PolicyDocument.Statement[1].Action = [\"s3:GetObject\",\"*\"]";
    assertThat(findings("AWS::IAM::ManagedPolicy", never(haveProperty(actions, containing("*")))))
        .containsExactly(first, second);
    assertThat(findings("AWS::IAM::ManagedPolicy", never(haveProperty(actions, "*"))))
        .containsExactly(
            first,
            second
                + " (it is a list, and an item matches; write containing(...) to mean any item, or inOrder(...) to mean all)");
  }

  @Test
  void whatCouldNeverMatchIsAFindingEvenUnderNot() {
    assertThat(findings(GROUP, never(haveProperty("SecurityGroupIngres"))))
        .containsExactly(
            "34 the policy could never match, since AWS::EC2::SecurityGroup has no property SecurityGroupIngres; did you mean SecurityGroupIngress?");
    assertThat(findings(GROUP, never(haveProperty("SecurityGroupIngress.CidrIp", "0.0.0.0/0"))))
        .singleElement()
        .asString()
        .endsWith("(SecurityGroupIngress is a list; write SecurityGroupIngress[*] for its items)");
    assertThat(findings(GROUP, never(haveDeletionPolicy("delete"))))
        .containsExactly(
            "34 the policy could never match, since DeletionPolicy is never \"delete\"; did you mean Delete?");
    assertThatThrownBy(() -> haveProperty("A", Optional.empty()))
        .hasMessageEndingWith("not a java.util.Optional");
  }

  @Test
  void aMisspeltTypeIsReportedUnderThePolicysName() {
    assertThat(
            findings(
                "Resources: {B: {Type: 'AWS::S3::Bucket'}}",
                Policy.named("policy/p").resourcesThat(areOfType("AWS::S3::Buckets")),
                haveProperty("Tags")))
        .containsExactly(
            "1 the rule could not check this, since it threw java.lang.IllegalArgumentException: no resource type is named AWS::S3::Buckets; did you mean AWS::S3::Bucket?");
  }

  @Test
  void aNameNeedNotApplyToEveryTypeOrTemplate() {
    assertThat(findings("AWS::Brand::New", never(haveProperty("Anything", 1))))
        .containsExactly("55 Novel has Anything = 1");
    assertThat(findings("AWS::Later::Invention", haveProperty("Anything"))).isEmpty();
    assertThat(
            findings(
                Risky.TEXT,
                Policy.named("policy/p"),
                never(haveProperty("KMSKeyId", ref("Elsewhere")))))
        .isEmpty();
  }

  @Test
  void theServicesDefaultCounts() {
    assertThat(findings(GROUP, never(haveDeletionPolicy("Delete"))))
        .containsExactly("34 Web has no DeletionPolicy");
    assertThat(findings(GROUP, haveDeletionPolicy("Delete"))).isEmpty();
  }

  @Test
  void anUnknownValueIsSilentAndAnAllowedValueIsTried() {
    String db = "AWS::RDS::DBInstance";
    assertThat(findings(db, haveProperty("KmsKeyId", "x"))).isEmpty();
    assertThat(findings(db, never(haveProperty("KmsKeyId", "x")))).isEmpty();
    assertThat(findings(db, never(haveProperty("KmsKeyId"))))
        .containsExactly("24 Db has KmsKeyId = {\"Fn::ImportValue\":\"key\"}");
    assertThat(findings(db, haveProperty("DBInstanceClass", regex("micro"))))
        .containsExactly("19 with Size=large, Db has DBInstanceClass = \"db.t3.large\"");
  }

  @Test
  void aRefMatchesWhicheverValueItsParameterTakes() {
    String template =
        """
        Parameters:
          Stage: {Type: String, AllowedValues: [dev, prod]}
          Name: {Type: String, Default: x}
        Resources:
          A: {Type: Custom::T, Properties: {Stage: !Ref Stage, Name: !Ref Name}}
        """;
    for (String name : List.of("Stage", "Name")) {
      assertThat(findings(template, Policy.named("policy/p"), haveProperty(name, ref(name))))
          .isEmpty();
      assertThat(findings(template, Policy.named("policy/p"), never(haveProperty(name, ref(name)))))
          .hasSize(1);
    }
  }
}
