package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.Match.ref;
import static io.github.cfnunit.assertions.Shop.STACK;
import static io.github.cfnunit.assertions.Shop.fails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import io.github.cfnunit.lint.Linter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackAssertTest {
  @Test
  void passesOnWhatIsThereAndWhatIsNot() {
    assertThat(STACK)
        .hasResource("SubnetA")
        .doesNotHaveResource("Off")
        .hasOutput("VpcId")
        .hasOutput("VpcId", ref("Vpc"))
        .doesNotHaveOutput("Other")
        .doesNotHaveOutput("VpcId", "x")
        .hasExport("test-stack-vpc")
        .hasExport("test-stack-vpc", ref("Vpc"))
        .doesNotHaveExport("VpcId")
        .doesNotHaveExport("test-stack-vpc", "x")
        .hasParameter("Owner")
        .hasParameter("Zones", List.of("A", "B", "C"))
        .doesNotHaveParameter("Zone")
        .doesNotHaveParameter("Zones", List.of("A", "B", "D"))
        .hasMapping("Sizes")
        .doesNotHaveMapping("Size")
        .hasCondition("Never")
        .hasCondition("Never", false)
        .doesNotHaveCondition("Always")
        .doesNotHaveCondition("Never", true);
    assertThat(STACK)
        .parameter("Zones")
        .isLike("{Type: CommaDelimitedList}")
        .at("AllowedValues")
        .isAbsent();
    assertThat(STACK).mapping("Sizes").at("dev.Memory").isEqualTo(128);
    assertThat(STACK).output("VpcId").at("Export").isPresent();
    assertThat(STACK).at("").isLike("Resources: {Vpc: {Type: 'AWS::EC2::VPC'}}");
  }

  @Test
  void aMissingResourceShowsWhatIsThereInstead() {
    fails(
        () -> assertThat(STACK).hasResource("SubnetD"),
        """
        Expecting stack.yaml to have resource "SubnetD".
        Fn::ForEach::Subnets (stack.yaml:11) generated SubnetA, SubnetB, SubnetC from Zones = A,B,C.
        """);
    fails(
        () -> assertThat(STACK).resource("Vcp"),
        """
        Expecting stack.yaml to have resource "Vcp".
        The nearest: Vpc (stack.yaml:10).
        """);
    fails(
        () -> assertThat(STACK).hasResource("Off"),
        """
        Expecting stack.yaml to have resource "Off".
        Off (stack.yaml:21) is not created, because condition Never is false.
        """);
  }

  @Test
  void aNameThatAnIncludeMayAddIsNeitherThereNorMissing() {
    ExpandedStack stack =
        Template.parse(
                "stack.yaml",
                """
                Resources:
                  Vpc: {Type: AWS::EC2::VPC}
                  Fn::Transform: {Name: AWS::Include, Parameters: {Location: s3://b/r.yaml}}
                Outputs:
                  Fn::Transform: {Name: AWS::Include, Parameters: {Location: s3://b/o.yaml}}
                """)
            .resolve(Inputs.none());
    String why =
        "\nCfnUnit cannot tell.\nThe include or macro (stack.yaml:%d) may add to %s, and is not expanded offline."
            + " Call ignoringMacros() first to assert on what is written.";
    String resources = why.formatted(3, "Resources");
    String outputs = why.formatted(5, "Outputs");
    fails(
        () -> assertThat(stack).hasResource("Vcp"),
        "Expecting stack.yaml to have resource \"Vcp\"."
            + resources
            + "\nThe nearest: Vpc (stack.yaml:2).");
    fails(
        () -> assertThat(stack).doesNotHaveResource("Vcp"),
        "Expecting stack.yaml not to have resource \"Vcp\"." + resources);
    fails(
        () -> assertThat(stack).doesNotHaveOutput("Id", "x"),
        "Expecting stack.yaml not to have output \"Id\"." + outputs);
    fails(
        () -> assertThat(stack).doesNotHaveExport("id"),
        "Expecting stack.yaml not to export \"id\"." + outputs);
    fails(
        () -> assertThat(stack).resourcesOfType("AWS::S3::Bucket").isEmpty(),
        "Expecting stack.yaml to have no resource of type AWS::S3::Bucket." + resources);
    fails(
        () -> assertThat(stack).resources().allSatisfy(each -> each.hasType("AWS::EC2::VPC")),
        "Expecting stack.yaml to have a known set of resources." + resources);
    assertThat(stack).hasResource("Vpc").doesNotHaveParameter("Any").resources().isNotEmpty();
    assertThat(stack)
        .ignoringMacros()
        .doesNotHaveResource("Vcp")
        .doesNotHaveOutput("Id")
        .resources()
        .hasSize(1);
  }

  @Test
  void aTypeGivenForAnIdFailsBothWays() {
    String hint =
        " have resource \"AWS::S3::Bucket\".\nThis takes a logical ID, not a type; use resourcesOfType(\"AWS::S3::Bucket\").";
    fails(() -> assertThat(STACK).hasResource("AWS::S3::Bucket"), "Expecting stack.yaml to" + hint);
    fails(
        () -> assertThat(STACK).doesNotHaveResource("AWS::S3::Bucket"),
        "Expecting stack.yaml not to" + hint);
  }

  @Test
  void otherSectionsFailWithTheirPlaces() {
    fails(
        () -> assertThat(STACK).doesNotHaveResource("SubnetB"),
        """
        Expecting stack.yaml not to have resource "SubnetB".
        It comes from stack.yaml:14, Fn::ForEach::Subnets with Zone = B.
        """);
    fails(
        () -> assertThat(STACK).hasExport("vpc"),
        "Expecting stack.yaml to export \"vpc\".\nThe nearest: test-stack-vpc.");
    fails(
        () -> assertThat(STACK).hasMapping("Size"),
        "Expecting stack.yaml to have mapping \"Size\".\nThe nearest: Sizes (stack.yaml:6).");
    fails(
        () -> assertThat(STACK).hasCondition("Never", true),
        """
        Expecting stack.yaml to have condition "Never" with this value.
          Conditions.Never (stack.yaml:8)
            expected: true
            actual:   false
        """);
  }

  @Test
  void loops() {
    assertThat(STACK)
        .loop("Fn::ForEach::Subnets")
        .generatedExactly("SubnetC", "SubnetA", "SubnetB")
        .generated("SubnetA")
        .didNotGenerate("Vpc")
        .ranOver("A", "B", "C")
        .resources()
        .hasSize(3);
    String origin =
        "Fn::ForEach::Subnets (stack.yaml:11) generated SubnetA, SubnetB, SubnetC from Zones = A,B,C.";
    fails(
        () -> assertThat(STACK).loop("Subnets").generatedExactly("SubnetA", "SubnetD"),
        "Expecting loop Subnets in stack.yaml to generate exactly SubnetA, SubnetD.\n"
            + origin
            + "\nMissing: SubnetD.\nNot expected: SubnetB, SubnetC.");
    fails(
        () -> assertThat(STACK).loop("Subnets").generated("Vpc"),
        "Expecting loop Subnets in stack.yaml to generate Vpc.\n" + origin);
    fails(
        () -> assertThat(STACK).loop("Subnets").didNotGenerate("SubnetA"),
        "Expecting loop Subnets in stack.yaml not to generate SubnetA.\n" + origin);
    fails(
        () -> assertThat(STACK).loop("Subnets").ranOver("A"),
        "Expecting loop Subnets in stack.yaml to run over [A].\n" + origin);
    fails(
        () -> assertThat(STACK).loop("Subnet"),
        "Expecting stack.yaml to have loop \"Subnet\".\nIts loops: Subnets.");
  }

  @Test
  void lint() {
    assertThat(Template.parse("Resources: {Q: {Type: AWS::SQS::Queue}}").resolve()).passesLint();
    Template typo =
        Template.parse("t.yaml", "Resources: {Q: {Type: AWS::SQS::Queue, Properties: {Delay: 1}}}");
    assertThat(typo)
        .isRejectedBy("unknown-property")
        .passesLint(Linter.standard().without("unknown-property"));
    assertThat(Shop.failureOf(() -> assertThat(typo.resolve()).passesLint()))
        .hasMessageStartingWith(
            "Expecting t.yaml to pass lint.\nerror[unknown-property]: AWS::SQS::Queue has no property Delay\n");
    fails(
        () ->
            assertThat(Template.parse("t.yaml", "Resources: {T: {Type: A::B::Any}}"))
                .isRejectedBy("syntax"),
        "Expecting t.yaml to be rejected by syntax.\nNo findings in 1 template.");
    assertThatThrownBy(() -> assertThat(typo).isRejectedBy("syntx"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("no rule is named syntx; did you mean syntax?");
  }

  @Test
  void aStackIsLintedWithItsOwnInputsAndNotThoseOfTheConfig(@TempDir Path folder)
      throws IOException {
    Path template =
        Files.writeString(
            folder.resolve("t.yaml"),
            "Parameters: {P: {Type: Number, Default: 1}}\nResources: {R: {Type: A::B::Any, Metadata: {V: !Ref P}}}");
    Files.writeString(folder.resolve("p.json"), "{\"P\": \"not a number\"}");
    Linter linter =
        Linter.configured(
            Files.writeString(
                folder.resolve("c.yaml"), "templates: [{path: t.yaml, parameterFiles: [p.json]}]"));
    assertThat(Template.read(template)).isRejectedBy("invalid-parameter", linter);
    assertThat(Template.read(template).resolve()).passesLint(linter);
  }

  @Test
  void updates() {
    assertThat(Shop.resolve(Inputs.none().withParameter("Zones", "C,B,A"))).isEquivalentTo(STACK);
    ExpandedStack fewer =
        Template.parse(
                "new.yaml",
                Shop.TEXT.replace("A,B,C", "A,B").replace("Value: !Ref Vpc,", "Value: x,"))
            .resolve();
    assertThat(fewer).losesNoDataComparedTo(STACK);
    fails(
        () -> assertThat(fewer).isEquivalentTo(STACK),
        """
        Expecting new.yaml to be equivalent to stack.yaml, but an update would change:
        removed: SubnetC (AWS::EC2::Subnet) at stack.yaml:14, in Subnets (Zone = C)
        output VpcId:
            Value: {"Ref":"Vpc"} -> "x"
        """);
    fails(
        () ->
            assertThat(fewer)
                .losesNoDataComparedTo(
                    Template.parse("old.yaml", "Resources: {B: {Type: AWS::S3::Bucket}}")
                        .resolve()),
        """
        Expecting new.yaml to lose no data compared to old.yaml, but an update would give:
        removed: B (AWS::S3::Bucket) at old.yaml:1
            its data would be lost
        To keep a resource, deploy DeletionPolicy: Retain before removing it, or set UpdateReplacePolicy: Retain.
        """);
  }

  @Test
  void everyHasHasItsNegation() {
    for (Class<?> type : List.of(StackAssert.class, ResourceAssert.class, ResourcesAssert.class)) {
      assertThat(type.getDeclaredMethods())
          .filteredOn(method -> method.getName().startsWith("has"))
          .isNotEmpty()
          .allSatisfy(
              method ->
                  assertThat(
                          type.getMethod(
                                  method.getName().replaceFirst("has", "doesNotHave"),
                                  method.getParameterTypes())
                              .getReturnType())
                      .isEqualTo(type));
    }
  }
}
