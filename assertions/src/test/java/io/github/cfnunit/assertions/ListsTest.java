package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.Match.anyOf;
import static io.github.cfnunit.assertions.Match.containing;
import static io.github.cfnunit.assertions.Match.getAtt;
import static io.github.cfnunit.assertions.Match.inOrder;
import static io.github.cfnunit.assertions.Match.not;
import static io.github.cfnunit.assertions.Match.regex;
import static io.github.cfnunit.assertions.Risky.resource;
import static io.github.cfnunit.assertions.Risky.stack;
import static io.github.cfnunit.assertions.Shop.fails;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.Template;
import io.github.cfnunit.assertions.internal.CannotTellError;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ListsTest {
  private static ResourcesAssert groups() {
    return stack().resourcesOfType("AWS::EC2::SecurityGroup");
  }

  private static ResourcesAssert buckets() {
    return stack().resourcesOfType("AWS::S3::Bucket");
  }

  @Test
  void aNegationThatHoldsOnlyForFurtherItemsIsAmbiguous() {
    fails(
        () -> groups().withProperties("SecurityGroupIngress: [{CidrIp: 0.0.0.0/0}]").isEmpty(),
        """
        Expecting risky.yaml to have no resource of type AWS::EC2::SecurityGroup with properties {"SecurityGroupIngress":[{"CidrIp":"0.0.0.0/0"}]}.
        CfnUnit cannot tell.
        It has none for sure, and may have 1:
        Web:
          Resources.Web.Properties.SecurityGroupIngress (risky.yaml:39)
            expected: [{"CidrIp":"0.0.0.0/0"}]
            actual:   [{"CidrIp":"0.0.0.0/0","FromPort":22,"ToPort":22},{"CidrIp":"10.0.0.0/8","FromPort":443,"ToPort":"0443"}]
            hint:     it has 2 items, not 1; write containing(...) to allow further items, or inOrder(...) to forbid them
        """);
    groups().withProperties("SecurityGroupIngress: [{CidrIp: 1.1.1.1/32}]").isEmpty();
    Map<String, String> open = Map.of("CidrIp", "0.0.0.0/0");
    resource("Web")
        .hasProperty("SecurityGroupIngress", containing(open))
        .doesNotHaveProperty("SecurityGroupIngress", inOrder(open))
        .doesNotHaveProperty("SecurityGroupIngress", List.of());
  }

  static Stream<Arguments> wildcards() {
    return Stream.of(
            Map.entry("Admin", "PolicyDocument.Statement[0]"),
            Map.entry("Admin", "PolicyDocument.Statement[1]"),
            Map.entry("Admin", "PolicyDocument.Statement[*]"),
            Map.entry("Thing", "Policy.Statement[*]"))
        .flatMap(
            place ->
                Stream.of("*", List.of("*"), containing("*"), regex("^\\*$"))
                    .map(test -> Arguments.of(place.getKey(), place.getValue(), test)));
  }

  @ParameterizedTest
  @MethodSource("wildcards")
  void eitherSpellingOfATestCatchesEitherSpellingOfAWildcard(
      String id, String statement, Object wildcard) {
    Stream.<Runnable>of(
            () -> resource(id).doesNotHaveProperty(statement + ".Action", wildcard),
            () -> resource(id).doesNotHaveProperty(statement, Map.of("Action", wildcard)),
            () -> resource(id).property(statement + ".Action").isNotEqualTo(wildcard),
            () -> resource(id).doesNotHaveProperty(statement + ".Action[*]", "*"))
        .forEach(
            assertion ->
                assertThat(Shop.failureOf(assertion::run).getMessage())
                    .contains("Action")
                    .doesNotContain("never match"));
    resource(id)
        .doesNotHaveProperty(statement + ".Action", "iam:PassRole")
        .doesNotHaveProperty(statement + ".Action", containing("iam:PassRole"));
  }

  @Test
  void inAPolicyOneValueIsAListOfIt() {
    fails(
        () ->
            resource("Admin")
                .doesNotHaveProperty("PolicyDocument.Statement[0].Action", containing("*")),
        """
        Expecting Admin in risky.yaml not to have this value in property PolicyDocument.Statement[0].Action.
          Resources.Admin.Properties.PolicyDocument.Statement[0].Action (risky.yaml:46)
            expected: not a list containing ["*"]
            actual:   "*"
        """);
    fails(
        () -> resource("Admin").doesNotHaveProperty("PolicyDocument.Statement[1].Action", "*"),
        """
        Expecting Admin in risky.yaml not to have this value in property PolicyDocument.Statement[1].Action.
        CfnUnit cannot tell.
          Resources.Admin.Properties.PolicyDocument.Statement[1].Action (risky.yaml:47)
            expected: not "*"
            actual:   ["s3:GetObject","*"]
            hint:     it is a list, and an item matches; write containing(...) to mean any item, or inOrder(...) to mean all
        """);
    resource("Thing").hasProperty("Policy.Statement[0].Action", "*");
    resource("Admin")
        .hasProperty("PolicyDocument.Statement[0].Resource", List.of(getAtt("Data", "Arn")))
        .hasProperty("PolicyDocument.Statement[0].Principal.AWS", "*");
    assertThat(
            Shop.failureOf(
                () ->
                    resource("Admin")
                        .hasProperty("PolicyDocument.Statement[1].Action", "s3:GetObject")))
        .hasMessageContaining("write containing(...)");
    fails(
        () -> resource("Thing").doesNotHaveProperty("Policy.Statement.Principal", "*"),
        """
        Expecting Thing in risky.yaml not to have this value in property Policy.Statement.Principal.
        CfnUnit cannot tell.
          Resources.Thing.Properties.Policy.Statement.Principal (risky.yaml:52)
            expected: not "*"
            actual:   {"AWS":"*"}
            hint:     it is a map, and a value in it matches; name its key, as in Principal.AWS
        """);
  }

  @Test
  void aStarIsEveryItemInAnAssertionAndAnyInANegation() {
    resource("Web")
        .hasProperty("SecurityGroupIngress[*].FromPort", anyOf(22, 443))
        .doesNotHaveProperty("SecurityGroupIngress[*].FromPort", 3389)
        .doesNotHaveProperty("SecurityGroupEgress[*].FromPort", 22);
    fails(
        () -> resource("Web").hasProperty("SecurityGroupIngress[*].FromPort", 22),
        """
        Expecting Web in risky.yaml to have property SecurityGroupIngress[*].FromPort.
          Resources.Web.Properties.SecurityGroupIngress[1].FromPort (risky.yaml:40)
            expected: 22
            actual:   443
        """);
    fails(
        () -> resource("Web").doesNotHaveProperty("SecurityGroupIngress[*].FromPort", 22),
        """
        Expecting Web in risky.yaml not to have this value in property SecurityGroupIngress[*].FromPort.
          Resources.Web.Properties.SecurityGroupIngress[0].FromPort (risky.yaml:39)
            expected: not 22
            actual:   22
        """);
    fails(
        () -> resource("Web").hasProperty("SecurityGroupEgress[*].FromPort", not(22)),
        """
        Expecting Web in risky.yaml to have property SecurityGroupEgress[*].FromPort.
          Resources.Web.Properties.SecurityGroupEgress (risky.yaml:37)
            expected: not 22
            actual:   absent
            hint:     [*] finds no item
        """);
    resource("Web")
        .property("SecurityGroupIngress[*]")
        .at("FromPort")
        .isLessThan(1024)
        .isNotIn(80, 8080)
        .items()
        .containsExactly(22, 443);
    assertThatThrownBy(() -> Risky.STACK.resource("Web").property("SecurityGroupIngress[*]"))
        .hasMessage(
            "the path \"SecurityGroupIngress[*]\" leads to many values; [*] works in assertions and policies");
  }

  @Test
  void noneAndAny() {
    buckets()
        .anySatisfy(each -> each.hasTag("Team"))
        .noneSatisfy(each -> each.hasProperty("AccessControl", "PublicReadWrite"));
    fails(
        () -> buckets().noneSatisfy(each -> each.hasProperty("AccessControl", "PublicRead")),
        """
        Expecting none of 2 resources of type AWS::S3::Bucket in risky.yaml to pass these assertions.
        Data (risky.yaml:27) passes them.
        """);
    fails(
        () -> buckets().anySatisfy(each -> each.hasTag("Cost")),
        """
        Expecting one of 2 resources of type AWS::S3::Bucket in risky.yaml to pass these assertions.
        Expecting Data in risky.yaml to have tag "Cost".
        It has no tags (risky.yaml:30).
        Expecting Logs in risky.yaml to have tag "Cost".
        Its tags: Team (risky.yaml:33).
        """);
    fails(
        () -> buckets().allHaveTag("Team"),
        """
        1 of 2 resources of type AWS::S3::Bucket in risky.yaml failed.
        Expecting Data in risky.yaml to have tag "Team".
        It has no tags (risky.yaml:30).
        """);
    fails(
        () -> stack().resourcesOfType("AWS::SQS::Queue").noneSatisfy(each -> each.hasTag("Team")),
        """
        Expecting risky.yaml to have a resource of type AWS::SQS::Queue.
        It has none.
        The nearest types: AWS::S3::Bucket, AWS::Brand::New, AWS::RDS::DBInstance.
        Call allowingEmpty() first if there need be none.
        """);
  }

  @Test
  void noneSatisfyTakesOnlyASureFailureForNo() {
    fails(
        () -> stack().resources().noneSatisfy(each -> each.hasProperty("PubliclyAccessible", true)),
        """
        Expecting none of 7 resources in risky.yaml to pass these assertions.
        CfnUnit cannot tell.
        Expecting Db in risky.yaml to have property PubliclyAccessible.
        CfnUnit cannot tell.
          Resources.Db.Properties.PubliclyAccessible (risky.yaml:18)
            expected: true
            actual:   {"Ref":"Public"}
            hint:     parameter Public has no value; give it one with parameters = "Public=VALUE" or Inputs.withParameter
        """);
    Stream.<Consumer<ResourceAssert>>of(
            each -> each.hasProperty("SecurityGroupIngres"),
            each -> each.hasType("AWS::EC2::SecurityGroups"),
            each -> each.refersTo("Dta"),
            each -> each.property("VpcId").asString().isEqualTo("vpc-1"),
            each ->
                each.satisfies(
                    group -> CfnAssertions.assertThat(group).hasProperty("VpcId", "vpc-1")))
        .forEach(
            assertions ->
                assertThat(Shop.failureOf(() -> groups().noneSatisfy(assertions)))
                    .isInstanceOf(CannotTellError.class));
    assertThat(
            Shop.failureOf(
                () ->
                    groups()
                        .noneSatisfy(
                            each -> each.hasProperty("SecurityGroupIngress[*].FromPort", 22))))
        .hasMessageEndingWith("Web (risky.yaml:34) passes them.");
  }

  @Test
  void aMissInALongListShowsTheNearestItem() {
    String actions =
        IntStream.range(0, 40)
            .mapToObj(i -> i == 31 ? "s3:GetObjects" : "ec2:Describe" + i)
            .collect(joining("\n        - ", "\n        - ", ""));
    ResourceAssert thing =
        CfnAssertions.assertThat(
                Template.parse(
                        "t.yaml",
                        "Resources:\n  T:\n    Type: Custom::T\n    Properties:\n      A:"
                            + actions)
                    .resolve())
            .resource("T");
    assertThat(Shop.failureOf(() -> thing.hasProperty("A", containing("s3:GetObject"))))
        .hasMessageEndingWith("hint:     the nearest item is [31] (line 37): \"s3:GetObjects\"");
    assertThat(Shop.failureOf(() -> thing.hasProperty("A", List.of("s3:GetObject"))))
        .hasMessageEndingWith(
            "hint:     it has 40 items, not 1; the nearest item to \"s3:GetObject\" is [31] (line 37): \"s3:GetObjects\"");
  }
}
