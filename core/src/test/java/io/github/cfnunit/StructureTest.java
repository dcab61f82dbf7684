package io.github.cfnunit;

import static io.github.cfnunit.Fixtures.faultsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {
  private static final String ONE = "Resources: {R: {Type: A::B::C}}";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      [a] => invalid-structure: this is not a template, which is a map with a Resources section
      {Description: x} => invalid-structure: the template has no Resources section
      {Resources: {}} => invalid-structure: a template needs at least one resource
      {ONE, Output: {}} => invalid-structure: a template has no section Output
      {ONE, AWSTemplateFormatVersion: 2020-01-01} => invalid-structure: the only AWSTemplateFormatVersion is 2010-09-09, but this is the string "2020-01-01"
      {ONE, Outputs: null} => invalid-structure: Outputs must be a map, but this is null
      {ONE, Mappings: {M: {a: b}}} => invalid-structure: a mapping has two levels of keys, so this must be a map, but it is the string "b"
      {ONE, Mappings: {Fn::ForEach::L: [X, [], {}]}} => invalid-loop: a loop cannot stand in Mappings
      {Resources: {R: {}}} => invalid-structure: resource R has no Type
      {Resources: {R: {Tpye: A::B::C}}} => invalid-structure: a resource has no attribute Tpye
      {Resources: {R: {Type: A::B::C, Properties: [a]}}} => invalid-structure: Properties must be a map, but this is a list of 1 item
      {Resources: {R: {Type: A::B::C, DeletionPolicy: retain}}} => invalid-structure: DeletionPolicy must be one of Delete, Retain, RetainExceptOnCreate, Snapshot, but this is the string "retain"
      {Resources: {R: {Type: AWS::S3::Bucket, DeletionPolicy: Snapshot}}} => invalid-structure: AWS::S3::Bucket has no snapshots, so its DeletionPolicy cannot be Snapshot
      {Resources: {My-R: {Type: A::B::C}}} => invalid-characters: My-R has '-' in it, and a logical ID may have only A-Z, a-z and 0-9
      {Resources: {R: {Type: A::B::C, DependsOn: R}}} => circular-dependency: resource R depends on itself: R -> R
      {Resources: {R: {Type: AWS::Serverless::Api}}} => missing-transform: AWS::Serverless::Api needs the transform AWS::Serverless-2016-10-31
      {Resources: {"Fn::ForEach::L": [I, [A], {"${I}": {Type: T}}]}, Transform: [AWS::Serverless-2016-10-31, AWS::LanguageExtensions]} => missing-transform: AWS::LanguageExtensions must come before AWS::Serverless
      {ONE, Transform: AWS::LanguageExtension} => missing-transform: AWS has no transform named AWS::LanguageExtension
      {Resources: {Rain: {Type: A::B::C, DependsOn: Snow}}} => unresolved-identifier: no resource is named Snow
      {ONE, Outputs: {O: {Value: {Fn::Length: [a]}}}} => missing-transform: Fn::Length needs the transform AWS::LanguageExtensions
      {ONE, Outputs: {O: {Value: [a]}}} => invalid-structure: the Value of an output must be a string, but this is a list of 1 item
      {ONE, Outputs: {O: {Value: a, Export: {Name: !Ref R}}}} => invalid-function: the name of an export cannot come from a Ref to R, which is known only at deployment
      {ONE, Outputs: {O: {Value: a, Export: {Name: x}}, P: {Value: a, Export: {Name: x}}}} => duplicate-export: "x" is exported twice
      {ONE, Conditions: {C: !Not [!Condition C]}} => circular-dependency: condition C depends on itself: C -> C
      {ONE, Conditions: {C: !Equals [!Ref R, a]}} => invalid-function: a condition cannot refer to the resource R
      {ONE, Conditions: {C: !And [!Equals [a, a]]}} => invalid-function: Fn::And takes a list of 2 to 10 conditions
      {ONE, Conditions: {C: text}} => invalid-function: a condition must be Fn::Equals, Fn::And, Fn::Or, Fn::Not or Condition, but this is the string "text"
      {Conditions: {C: !Equals [a, b]}, Resources: {R: {Type: A::B::C, Condition: C}}, Outputs: {O: {Value: !Ref R}}} => conditional-reference: R is referred to but not created, because condition C is false
      """)
  void refuses(String template, String fault) {
    assertThat(faultsOf(template.replace("ONE", ONE))).containsExactly("1 " + fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      Transform: AWS::Serverless-2016-10-31 => F: {Type: AWS::Serverless::Function, Properties: {}} => FRole ServerlessRestApiProdStage F.Alias FAliaslive F.Version => FRoel
      Transform: AWS::Serverless-2016-10-31 => Api: {Type: AWS::Serverless::Api} => ApiProdStage Api.Stage => Other
      Description: module => Net: {Type: A::B::C::MODULE} => NetVpc Net.Vpc => Vpc
      """)
  void namesThatOthersMayCreateAreNotUnresolved(
      String header, String resource, String implicit, String wrong) {
    String template = header + "\nResources:\n  " + resource + "\nOutputs: {O: {Value: !Ref %s}}";
    for (String name : implicit.split(" ", -1)) {
      assertThat(
              Template.parse(template.formatted(name))
                  .resolve()
                  .outputs()
                  .get("O")
                  .value()
                  .toJava())
          .isEqualTo(Map.of("Ref", name));
    }
    assertThat(faultsOf(template.formatted(wrong)))
        .containsExactly("4 unresolved-identifier: no parameter or resource is named " + wrong);
  }

  @Test
  void macrosAndIncludesPassThrough() {
    ExpandedStack counted =
        Template.parse(
                "{Transform: Count, Resources: {R: {Type: A::B::C, Count: 2, DependsOn: R1}}}")
            .resolve();
    assertThat(counted.resource("R").definition().at("Count").toJava()).isEqualTo(2);
    ExpandedStack included =
        Template.parse(
                "{Resources: {Fn::Transform: {Name: AWS::Include}, R: {Type: A::B::C, DependsOn: Included}}}")
            .resolve();
    assertThat(included.resources()).containsOnlyKeys("R");
    assertThat(included.toYaml()).contains("Name: AWS::Include");
  }

  @Test
  void ofTwoEqualKeysTheLastWinsAsInTheService() {
    assertThat(
            Template.parse("Resources:\n  R: {Type: A::B::First}\n  R: {Type: A::B::Last}")
                .resolve()
                .resource("R")
                .type())
        .isEqualTo("A::B::Last");
  }

  @Test
  void theQuotaOfResourcesCountsAfterExpansion() {
    Function<Integer, String> template =
        count ->
            Fixtures.EXTENSIONS
                + "Resources: {Fn::ForEach::L: [X, "
                + IntStream.range(0, count).boxed().toList()
                + ", {'T${X}': {Type: A::B::C}}]}";
    assertThat(Template.parse(template.apply(500)).resolve().resources()).hasSize(500);
    assertThat(faultsOf(template.apply(501)))
        .containsExactly("2 quota-exceeded: Resources has 501 entries, and the quota is 500");
  }
}
