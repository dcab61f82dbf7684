package io.github.cfnunit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandInsTest {
  private static final String ALL =
      "[!Ref Other, !Sub '${Other.Arn}/x', !Select [1, !GetAtt Other.List], !ImportValue vpc,"
          + " !GetStackOutput {StackName: s, OutputName: O}, !Sub 'v={{resolve:ssm:/${Text}}}', !Select [3, !GetAZs '']]";
  private static final String FILLED = "['ref','arn/x','two','vpc-1','007','v=stored','d']";

  @Test
  void fromJava() {
    StandIns standIns =
        StandIns.none()
            .withRef("Other", "ref")
            .withAttribute("Other", "Arn", "arn")
            .withAttribute("Other", "List", List.of("one", "two"))
            .withImport("vpc", "vpc-1")
            .withStackOutput("s", "O", "007")
            .withDynamicReference("{{resolve:ssm:/hello}}", "stored")
            .withAvailabilityZones("us-east-1", List.of("a", "b", "c", "d"));
    assertThat(Fixtures.valueOf(ALL, Inputs.none().withStandIns(standIns))).isEqualTo(FILLED);
  }

  @Test
  void fromAFile() {
    StandIns standIns =
        StandIns.read(
            "s",
            Fixtures.stream(
                """
        Refs: {Other: ref}
        Attributes: {Other.Arn: arn, Other.List: [one, two]}
        Imports: {vpc: vpc-1}
        StackOutputs: {s.O: 007}
        DynamicReferences: {'ssm:/hello': stored}
        AvailabilityZones: {us-east-1: [a, b, c, d]}
        """));
    assertThat(Fixtures.valueOf(ALL, Inputs.none().withStandIns(standIns))).isEqualTo(FILLED);
  }

  @Test
  void doNotExcuseWhatTheServiceRefuses() {
    Inputs inputs = Inputs.none().withStandIns(StandIns.none().withRef("Other", "dev"));
    assertThat(Fixtures.faultsOf(Fixtures.around("!FindInMap [Sizes, !Ref Other, Memory]"), inputs))
        .containsExactly(
            "19 invalid-function: a key of Fn::FindInMap cannot come from a Ref to Other, which is known only at deployment");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      Import: {} => s:1:1: unknown key Import; did you mean Imports?
      Attributes: {Arn: x} => s:1:14: a key in Attributes has the form LogicalId.Attribute
      Refs: {A: [x]} => s:1:11: the stand-in for A must be a string
      """)
  void refusesAFile(String text, String message) {
    assertThatThrownBy(() -> StandIns.read("s", Fixtures.stream(text))).hasMessage(message);
  }
}
