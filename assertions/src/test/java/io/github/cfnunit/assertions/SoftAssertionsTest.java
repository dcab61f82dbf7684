package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.Shop.STACK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.junit.jupiter.SoftAssertionsExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

class SoftAssertionsTest {
  private static Stream<String> headlines(SoftAssertions softly) {
    return softly.assertionErrorsCollected().stream()
        .map(error -> error.getMessage().strip().lines().findFirst().orElseThrow().strip());
  }

  @Test
  void collectsFailuresThroughEveryKindOfNavigation() {
    CfnSoftAssertions softly = new CfnSoftAssertions();
    softly
        .assertThat(STACK)
        .hasResource("A")
        .as("net")
        .resource("SubnetA")
        .hasType("x")
        .hasTag("y")
        .property("CidrBlock")
        .asString()
        .isEqualTo("z");
    softly
        .assertThat(STACK)
        .resourcesOfType("AWS::EC2::Subnet")
        .hasSize(1)
        .allHaveProperty("Nothing")
        .satisfies(all -> assertThat(all).isEmpty());
    softly.assertThat(STACK).loop("Subnets").generated("B").resources().logicalIds().hasSize(3);
    softly.assertThat(Template.parse("t", "[")).passesLint();
    assertThat(headlines(softly))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("Expecting stack.yaml to have resource \"A\"."),
            line ->
                assertThat(line).isEqualTo("[net] Expecting SubnetA in stack.yaml to have Type."),
            line ->
                assertThat(line)
                    .isEqualTo("[net] Expecting SubnetA in stack.yaml to have tag \"y\"."),
            line -> assertThat(line).isEqualTo("[net]"),
            line ->
                assertThat(line)
                    .isEqualTo("Expecting stack.yaml to have 1 resource of type AWS::EC2::Subnet."),
            line ->
                assertThat(line)
                    .isEqualTo("3 of 3 resources of type AWS::EC2::Subnet in stack.yaml failed."),
            line -> assertThat(line).startsWith("Multiple Failures"),
            line ->
                assertThat(line).isEqualTo("Expecting loop Subnets in stack.yaml to generate B."),
            line -> assertThat(line).isEqualTo("Expecting t to pass lint."));
  }

  @Test
  void aFailedNavigationCountsOnceAndSkipsTheRestOfItsChain() {
    CfnSoftAssertions softly = new CfnSoftAssertions();
    softly
        .assertThat(STACK)
        .resource("Nothing")
        .hasType("x")
        .property("A")
        .asString()
        .isEqualTo("y");
    softly
        .assertThat(STACK)
        .loop("Nothing")
        .generatedExactly("A")
        .ranOver("a")
        .resources()
        .single()
        .hasType("x");
    assertThat(headlines(softly))
        .containsExactly(
            "Expecting stack.yaml to have resource \"Nothing\".",
            "Expecting stack.yaml to have loop \"Nothing\".");
  }

  @Test
  void worksThroughAssertJsOwnProxy() {
    SoftAssertions softly = new SoftAssertions();
    StackAssert stack = softly.proxy(StackAssert.class, ExpandedStack.class, STACK);
    stack.resource("Nothing").hasType("x");
    stack.resource("Vpc").hasType("x");
    assertThat(headlines(softly))
        .containsExactly(
            "Expecting stack.yaml to have resource \"Nothing\".",
            "Expecting Vpc in stack.yaml to have Type.");
  }

  @Test
  void failsAtTheEndWithAll() {
    assertThatThrownBy(
            () ->
                CfnSoftAssertions.assertStackSoftly(
                    softly -> softly.assertThat(STACK).hasResource("A").hasResource("100%")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("\"A\"", "\"100%\"");
  }

  @Test
  @ExtendWith(SoftAssertionsExtension.class)
  void canBeInjected(CfnSoftAssertions softly) {
    softly.assertThat(STACK).resource("Vpc").hasType("AWS::EC2::VPC");
    assertThat(softly.wasSuccess()).isTrue();
  }
}
