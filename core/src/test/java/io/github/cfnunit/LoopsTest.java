package io.github.cfnunit;

import static io.github.cfnunit.Fixtures.EXTENSIONS;
import static io.github.cfnunit.Fixtures.brief;
import static io.github.cfnunit.Fixtures.faultsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.model.Resource;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopsTest {
  private static String loop(String header, String key) {
    return EXTENSIONS
        + """
        Parameters:
          Names: {Type: CommaDelimitedList, Default: 'a,b'}
          Hidden: {Type: CommaDelimitedList, Default: x, NoEcho: true}
        Resources:
          Fixed: {Type: AWS::SNS::Topic}
          Fn::ForEach::Loop: [%s, {'%s': {Type: AWS::SNS::Topic}}]
        """
            .formatted(header, key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      X, [A, B] => T${X} => TA TB
      X, !Ref Names => ${X}${X} => aa bb
      X, [10.0.1.0/24, é-1] => T&{X} => T1001024 T1
      X, [1, true] => T${X} => T1 Ttrue
      X, [''] => T${X} => T
      X, [only] => Same => Same
      X, !Split [., c.d] => T${X} => Tc Td
      X, [!Select [1, !Ref Names]] => T${X} => Tb
      """)
  void generates(String header, String key, String ids) {
    assertThat(Template.parse(loop(header, key)).resolve().resources().keySet())
        .containsExactly(("Fixed " + ids).split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      X, [A, A] => T${X} => duplicate-logical-id: TA is generated twice => remove the repeated item from the collection
      X, [a-b, ab] => T&{X} => duplicate-logical-id: Tab is generated twice => &{X} keeps only letters and digits; loop over names and look the values up with Fn::FindInMap
      X, [A, B] => Same => duplicate-logical-id: Same is generated twice => put ${X} in the key
      X, [ed] => Fix${X} => duplicate-logical-id: Fixed is both written and generated => rename one of the two keys
      X, [s] => Name${X} => duplicate-logical-id: Names is both a parameter and a resource => rename one, so that a Ref has only one meaning
      X, [a-b] => T${X} => invalid-characters: Ta-b has '-' in it, and a logical ID may have only A-Z, a-z and 0-9 => the item "a-b" is to blame; write &{X} in the key to keep only its letters and digits
      X, [A, B] => T_${X} => invalid-characters: T_A has '_' in it, and a logical ID may have only A-Z, a-z and 0-9 => take the other characters out of the key T_${X}
      Zone, [A, B] => T${Znoe} => unresolved-identifier: no loop binds ${Znoe} in the key T${Znoe} => did you mean Zone?
      X, [A] => T${Names} => unresolved-identifier: no loop binds ${Names} in the key T${Names} => Names is a parameter, and a key can hold only loop identifiers: X
      X, 'a,b' => T${X} => invalid-loop: the collection of Fn::ForEach::Loop must be a list, but this is the string "a,b" => use a list, a CommaDelimitedList parameter or Fn::Split
      X, [[a]] => T${X} => invalid-loop: an item in the collection of Fn::ForEach::Loop must be a string, but this is a list of 1 item => loop over names and look the values up with Fn::FindInMap
      X, !GetAZs '' => T&{X} => invalid-loop: the collection of Fn::ForEach::Loop cannot come from Fn::GetAZs, which is known only at deployment => pass the items in a CommaDelimitedList parameter, or keep them in a mapping
      X, !Ref Hidden => T${X} => invalid-loop: the collection of Fn::ForEach::Loop cannot come from the NoEcho parameter Hidden =>
      X, !Ref Nmaes => T${X} => unresolved-identifier: no parameter or resource is named Nmaes => did you mean Names?
      Names, [A] => T${Names} => invalid-loop: the identifier Names is also a parameter => rename the identifier
      Loop, [A] => T${Loop} => invalid-loop: the loop name Loop is also a loop identifier => rename the loop
      1, [A] => T => invalid-loop: the identifier of Fn::ForEach::Loop must be a name, but this is 1 =>
      X => T => invalid-loop: Fn::ForEach::Loop must be a list of three items: an identifier, a collection and a map of keys to generate =>
      """)
  void refusesWithOneFault(String header, String key, String fault, String help) {
    assertThat(faultsOf(loop(header, key))).containsExactly("7 " + fault);
    assertThat(
            Fixtures.failureOf(Template.parse(loop(header, key)), Inputs.none())
                .faults()
                .get(0)
                .help())
        .isEqualTo(Optional.ofNullable(help));
  }

  @Test
  void anIdentifierIsReplacedOnlyInLoopKeysRefAndSub() {
    Resource entry =
        Template.parse(
                EXTENSIONS
                    + """
        Resources:
          Fn::ForEach::Entries:
            - N
            - [a-1]
            - E&{N}:
                Type: Custom::Entry
                Properties:
                  Plain: x-${N}
                  Key${N}: !Ref N
                  Sub: !Sub ${N} &{N} ${!N}
                  Fn::ForEach::Inner: [M, [!Ref N], {'in_${M}_&{N}': !Ref M}]
        """)
            .resolve()
            .resource("Ea1");
    assertThat(brief(entry.property("")))
        .isEqualTo("{'Plain':'x-${N}','Key${N}':'a-1','Sub':'a-1 &{N} ${N}','in_a-1_a1':'a-1'}");
  }

  @Test
  void conditionsOutputsAndNestedLoopsKnowTheirPasses() {
    ExpandedStack stack =
        Template.parse(
                "t.yaml",
                EXTENSIONS
                    + """
        Conditions:
          Fn::ForEach::Switches: [S, [A, B], {'Has${S}': !Equals [!Ref S, A]}]
        Resources:
          Fn::ForEach::Outer:
            - O
            - [A, B]
            - Fn::ForEach::Inner:
                - I
                - [x]
                - T${O}${I}: {Type: AWS::SNS::Topic, Condition: !Sub 'Has${O}'}
        Outputs:
          Fn::ForEach::Arns: [O, [A, B], {'Arn${O}': {Condition: !Sub 'Has${O}', Value: {Ref: !Sub 'T${O}x'}}}]
        """)
            .resolve();
    assertThat(stack.conditions())
        .containsExactly(Map.entry("HasA", true), Map.entry("HasB", false));
    assertThat(stack.resources()).containsOnlyKeys("TAx");
    assertThat(stack.outputs()).containsOnlyKeys("ArnA");
    assertThat(brief(stack.outputs().get("ArnA").value())).isEqualTo("{'Ref':'TAx'}");
    assertThat(stack.resource("TAx").location()).hasToString("t.yaml:11:11");
    assertThat(stack.resource("TAx").location().loops())
        .map(Object::toString)
        .containsExactly("Outer (O = A)", "Inner (I = x)");
  }

  @Test
  void nestsFiveDeepButNotSix() {
    String body = "{'T': {Type: AWS::SNS::Topic}}";
    for (int depth = 1; depth <= 5; depth++) {
      body = "{'Fn::ForEach::L%d': [I%d, [a], %s]}".formatted(depth, depth, body);
    }
    assertThat(Template.parse(EXTENSIONS + "Resources: " + body).resolve().resources())
        .containsOnlyKeys("T");
    assertThat(faultsOf(EXTENSIONS + "Resources: {'Fn::ForEach::L6': [I6, [a], " + body + "]}"))
        .containsExactly(
            "2 invalid-loop: Fn::ForEach::L1 is nested six deep, and loops nest at most five deep");
  }

  @Test
  void withoutTheTransformOnlyTheLoopIsReported() {
    assertThat(
            faultsOf(
                "Resources:\n  Fn::ForEach::L: [X, [a], {'T${X}': {Type: A::B::C, Condition: !Ref AWS::NoValue}}]"))
        .containsExactly(
            "2 missing-transform: Fn::ForEach needs the transform AWS::LanguageExtensions");
  }

  @Test
  void theExceptionShowsEveryFaultWithItsLine() {
    assertThat(
            Fixtures.failureOf(
                Template.parse(
                    "net.yaml",
                    EXTENSIONS
                        + """
        Resources:
          Fn::ForEach::Subnets:
            - Cidr
            - [10.1.11.0/24, 10.11.1.0/24]
            - Subnet&{Cidr}:
                Type: AWS::EC2::Subnet
                DependsOn: Vcp
          Vpc: {Type: AWS::EC2::VPC}
        """),
                Inputs.none()))
        .hasMessage(
            """
        net.yaml has 2 faults:

        error[duplicate-logical-id]: Subnet10111024 is generated twice
          --> net.yaml:6:7
           |
         6 |     - Subnet&{Cidr}:
           |       ^^^^^^^^^^^^^ for Cidr = 10.1.11.0/24 and for Cidr = 10.11.1.0/24
           = help: &{Cidr} keeps only letters and digits; loop over names and look the values up with Fn::FindInMap

        error[unresolved-identifier]: no resource is named Vcp
          --> net.yaml:8:20
           |
         8 |         DependsOn: Vcp
           |                    ^^^ for Cidr = 10.1.11.0/24
           = help: did you mean Vpc?""");
  }

  @Test
  void expandKeepsSwitchedOffResourcesAndDropsTheTransform() {
    assertThat(
            Template.parse(
                    EXTENSIONS
                        + """
        Conditions:
          Never: !Equals [a, b]
        Resources:
          Fn::ForEach::L: [X, ['007'], {'T${X}': {Type: A::B::C, Condition: Never, Properties: {N: !Ref X}}}]
        Outputs:
          Fn::ForEach::None: [X, [], {'O${X}': {Value: x}}]
        """)
                .expand()
                .toYaml())
        .isEqualTo(
            """
        Conditions:
          Never:
            Fn::Equals:
              - a
              - b
        Resources:
          T007:
            Type: A::B::C
            Condition: Never
            Properties:
              'N': '007'
        """);
  }
}
