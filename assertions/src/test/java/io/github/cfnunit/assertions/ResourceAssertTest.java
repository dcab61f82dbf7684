package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.Match.ref;
import static io.github.cfnunit.assertions.Shop.STACK;
import static io.github.cfnunit.assertions.Shop.fails;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.StandIns;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class ResourceAssertTest {
  private static ResourceAssert subnet() {
    return assertThat(STACK).resource("SubnetA");
  }

  private static ResourcesAssert subnets() {
    return assertThat(STACK).resourcesOfType("AWS::EC2::Subnet");
  }

  @Test
  void passes() {
    subnet()
        .hasType("AWS::EC2::Subnet")
        .doesNotHaveType("AWS::EC2::VPC")
        .hasProperty("Tags[0].Value", "public")
        .hasProperty("VpcId")
        .doesNotHaveProperty("Ipv6Native")
        .doesNotHaveProperty("VpcId", "Vpc")
        .hasProperties("{CidrBlock: range-A, VpcId: !Ref Vpc}")
        .doesNotHaveProperties(Map.of("CidrBlock", "range-B"))
        .hasTag("Tier", "public")
        .hasTag("Owner", ref("Owner"))
        .doesNotHaveTag("Cost")
        .doesNotHaveTag("Tier", "private")
        .dependsOn("Vpc")
        .doesNotDependOn("Thing")
        .refersTo("Vpc")
        .doesNotReferTo("SubnetB");
    assertThat(STACK)
        .resource("Thing")
        .hasUpdateReplacePolicy("Delete")
        .hasTag("Tier", "private")
        .refersTo("Vpc");
    assertThat(STACK)
        .resource("Vpc")
        .hasDeletionPolicy("Retain")
        .doesNotHaveDeletionPolicy("Delete")
        .doesNotHaveUpdateReplacePolicy("Retain")
        .hasMetadata("Note.a.b", "100%")
        .doesNotHaveMetadata("Note", Match.absent())
        .hasProperties(Match.exactly(Map.of()));
  }

  @Test
  void aWrongValueShowsPathValuesLineAndPassAndGivesTheIdeBoth() {
    AssertionFailedError error =
        Shop.failureOf(() -> subnet().as("50%% of %s", "it").hasProperty("CidrBlock", "100%s"));
    assertThat(error)
        .hasMessage(
            "%s",
            """
        [50% of it] Expecting SubnetA in stack.yaml to have property CidrBlock.
          Resources.SubnetA.Properties.CidrBlock (stack.yaml:19, Fn::ForEach::Subnets with Zone = A)
            expected: "100%s"
            actual:   "range-A\"""");
    assertThat(List.of(error.getExpected().getValue(), error.getActual().getValue()))
        .containsExactly("\"100%s\"", "\"range-A\"");
  }

  @Test
  void aMissingPropertySuggestsTheNearest() {
    fails(
        () -> subnet().hasProperty("CidrBlok"),
        """
        Expecting SubnetA in stack.yaml to have property CidrBlok.
          Resources.SubnetA.Properties.CidrBlok (stack.yaml:18, Fn::ForEach::Subnets with Zone = A)
            expected: any value
            actual:   absent
            hint:     did you mean CidrBlock?
        """);
  }

  @Test
  void anUnknownValueSaysHowToGiveItAStandIn() {
    assertThat(Shop.failureOf(() -> subnet().hasProperty("VpcId", "Vpc")))
        .hasMessageEndingWith(
            "hint:     this value is known only at deployment; match it with ref, getAtt or sub, or give it a stand-in: standIns = \"Refs: {'Vpc': VALUE}\"");
    assertThat(Shop.failureOf(() -> subnet().hasTag("Owner", "me")))
        .hasMessageEndingWith(
            "hint:     parameter Owner has no value; give it one with parameters = \"Owner=VALUE\" or Inputs.withParameter");
    ExpandedStack filled =
        Shop.resolve(Inputs.none().withStandIns(StandIns.none().withRef("Vpc", "vpc-1")));
    assertThat(filled)
        .resource("SubnetA")
        .hasProperty("VpcId", "vpc-1")
        .hasProperty("VpcId", ref("Vpc"))
        .refersTo("Vpc");
  }

  @Test
  void tagsAndRelationsShowWhatIsThere() {
    String place = " (stack.yaml:14, Fn::ForEach::Subnets with Zone = A).";
    fails(
        () -> subnet().hasTag("Cost"),
        "Expecting SubnetA in stack.yaml to have tag \"Cost\".\nIts tags: Tier, Owner"
            + place.replace("14", "20"));
    fails(
        () -> subnet().refersTo("Thing"),
        "Expecting SubnetA in stack.yaml to refer to \"Thing\".\nIt refers to Vpc" + place);
    fails(
        () -> subnet().doesNotDependOn("Vpc"),
        "Expecting SubnetA in stack.yaml not to depend on \"Vpc\".\nDependsOn names Vpc" + place);
    fails(
        () -> subnet().doesNotHaveTag("Tier"),
        """
        Expecting SubnetA in stack.yaml not to have tag "Tier".
          Resources.SubnetA.Properties.Tags[0].Value (stack.yaml:20, Fn::ForEach::Subnets with Zone = A)
            expected: absent
            actual:   "public"
        """);
  }

  @Test
  void selections() {
    subnets()
        .hasSize(3)
        .doesNotHaveSize(2)
        .isNotEmpty()
        .allHaveProperty("VpcId")
        .allHaveTag("Tier", "public")
        .logicalIds()
        .containsExactly("SubnetA", "SubnetB", "SubnetC");
    subnets()
        .withProperties(Map.of("CidrBlock", "range-B"))
        .single()
        .hasProperty("CidrBlock", "range-B");
    assertThat(STACK)
        .resources()
        .withDefinition("DeletionPolicy: Retain")
        .logicalIds()
        .containsExactly("Vpc");
    assertThat(STACK)
        .resourcesOfType("AWS::S3::Bucket")
        .isEmpty()
        .allowingEmpty()
        .allHaveProperty("Anything");
  }

  @Test
  void countsNameWhatTheyCounted() {
    String found = " of type AWS::EC2::Subnet.\nIt has 3: SubnetA, SubnetB, SubnetC.";
    fails(() -> subnets().hasSize(2), "Expecting stack.yaml to have 2 resources" + found);
    fails(
        () -> subnets().doesNotHaveSize(3), "Expecting stack.yaml not to have 3 resources" + found);
    fails(() -> subnets().isEmpty(), "Expecting stack.yaml to have no resource" + found);
    fails(() -> subnets().single(), "Expecting stack.yaml to have 1 resource" + found);
  }

  @Test
  void allFailsOnAnEmptySelectionAndNamesEachOffender() {
    fails(
        () -> assertThat(STACK).resourcesOfType("AWS::EC2::Subnets").allHaveProperty("VpcId"),
        """
        Expecting stack.yaml to have a resource of type AWS::EC2::Subnets.
        It has none.
        The nearest types: AWS::EC2::Subnet.
        Call allowingEmpty() first if there need be none.
        """);
    assertThat(
            Shop.failureOf(() -> subnets().allHaveProperty("CidrBlock", "range-B"))
                .getMessage()
                .lines()
                .filter(line -> !line.startsWith(" ")))
        .containsExactly(
            "2 of 3 resources of type AWS::EC2::Subnet in stack.yaml failed.",
            "Expecting SubnetA in stack.yaml to have property CidrBlock.",
            "Expecting SubnetC in stack.yaml to have property CidrBlock.");
  }

  @Test
  void aSearchShowsItsThreeNearestMissesTheNearestFirst() {
    String message =
        Shop.failureOf(
                () ->
                    assertThat(STACK)
                        .resources()
                        .withProperties(
                            "{CidrBlock: range-C, Tags: [{Value: private}, {Key: Owner}]}")
                        .isNotEmpty())
            .getMessage();
    assertThat(message.lines().filter(line -> !line.startsWith(" ")))
        .endsWith("It has none.", "The nearest of 5:", "SubnetC:", "SubnetA:", "SubnetB:");
    assertThat(message)
        .contains(
            """
        SubnetC:
          Resources.SubnetC.Properties.Tags[0].Value (stack.yaml:20, Fn::ForEach::Subnets with Zone = C)
            expected: "private"
            actual:   "public"
        SubnetA:""");
  }

  @Test
  void valuesComeOutForOrdinaryAssertJ() {
    ResourceAssert thing = assertThat(STACK).resource("Thing");
    thing.property("Count").asString().isEqualTo("5");
    thing.property("Ratio").asNumber().isEqualByComparingTo("1.5");
    thing.property("List").items().containsExactly(Map.of("a", 1, "b", 2), Map.of("a", 1), "x");
    thing.property("Tags").entries().containsOnlyKeys("Tier");
    thing
        .property("List[0]")
        .isLike(Map.of("a", 1))
        .isNotEqualTo(Map.of("a", 1))
        .isNotLike(Map.of("a", 2));
    assertThat(Shop.failureOf(() -> thing.property("Shared").asString()))
        .hasMessageContaining("expected: a string")
        .hasMessageEndingWith("standIns = \"Imports: {'shared': VALUE}\"");
  }
}
