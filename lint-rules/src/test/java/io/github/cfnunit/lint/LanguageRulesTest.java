package io.github.cfnunit.lint;

import static io.github.cfnunit.lint.Marked.check;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.Template;
import org.junit.jupiter.api.Test;

class LanguageRulesTest {
  @Test
  void duplicatesAreReportedPerSection() {
    check(
        """
        Resources:
          Jobs: {Type: AWS::SQS::Queue}
          Jobs: {Type: AWS::SQS::Queue} # <- error duplicate-logical-id: Jobs is written twice
          jobs: {Type: AWS::SQS::Queue, Type: AWS::SQS::Queue} # <- error duplicate-key: Type is written twice
        Outputs:
          Jobs: {Value: !Ref Jobs}
        """);
  }

  @Test
  void aFaultOfEveryPassIsOneFindingThatNamesTheOthers() {
    LintReport report =
        Linter.standard()
            .lint(
                Template.parse(
                    "t.yaml",
                    """
        Transform: AWS::LanguageExtensions
        Resources:
          Fn::ForEach::L: [X, [A, B], {'T${X}': {Type: AWS::SNS::Topic, DependsOn: !Sub 'Q${X}'}}]
        """));
    assertThat(report.findings())
        .singleElement()
        .satisfies(
            finding -> assertThat(finding.path()).containsExactly("Resources", "TA", "DependsOn"));
    assertThat(report.toString())
        .contains("no resource is named QA", "^^^^^^^^^^^^ for X = A and for X = B\n");
  }

  @Test
  void aSlipThatTheServiceIgnoresIsAWarning() {
    check(
        """
        Parameters:
          Slip: {Type: 'List<AWS::EC2::Subnet::ID>'} # <- warning invalid-parameter: the service does not know AWS::EC2::Subnet::ID, so it takes any value for Slip
          Other: {Type: 'List<AWS::EC2::Gateway::Id>'}
        Rules:
          R:
            RuleConditon: !Equals [a, b] # <- warning invalid-structure: a rule has no RuleConditon, so this is ignored
            AssertDescription: Harmless
            Assertions: [{Assert: !Equals [a, a]}]
        Resources:
          T: {Type: Org::Shop::Thing, Properties: {A: !Ref Slip, B: !Ref Other}}
        """);
  }

  @Test
  void nothingFollowsFromAnUnresolvedNameOrAnIdThatIsGeneratedTwice() {
    check(
        """
        Transform: AWS::LanguageExtensions
        Resources:
          Fn::ForEach::L:
            - X
            - [a, b]
            - T${X}: {Type: AWS::SNS::Topic, Properties: {TopicName: !Sub 't-${Y}'}} # <- error unresolved-identifier: no parameter or resource is named Y
          Fn::ForEach::M:
            - X
            - [a, a]
            - S${X}: # <- error duplicate-logical-id: Sa is generated twice
                Type: AWS::SNS::Subscription
                Properties: {Colour: red} # <- error unknown-property: AWS::SNS::Subscription has no property Colour
        """);
  }

  @Test
  void aBrokenLoopCausesNoFollowOnFindings() {
    check(
        """
        Transform: AWS::LanguageExtensions
        Resources:
          Fn::ForEach::L:
            - X
            - !ImportValue names # <- error invalid-loop: the collection of Fn::ForEach::L cannot come from Fn::ImportValue, which is known only at deployment
            - T${X}: {Type: AWS::SNS::Topic}
          Fn::ForEach::M: [Y, [a-b], {'U${Y}': {Type: AWS::SNS::Topic}}] # <- error invalid-characters: Ua-b has '-' in it, and a logical ID may have only A-Z, a-z and 0-9
          User: {Type: AWS::SNS::Topic, DependsOn: [TWeb, Ua-b]}
        """);
  }

  @Test
  void aLoopWithUnknownItemsIsCheckedAndExcusesOnlyNamesThatItCouldMake() {
    check(
        """
        Transform: AWS::LanguageExtensions
        Parameters:
          Teams: {Type: CommaDelimitedList}
        Resources:
          Fn::ForEach::L: # <- info unknown-collection: the items of Fn::ForEach::L depend on Teams, so the names it generates are not checked
            - Team
            - !Ref Teams
            - Topic${Team}:
                Type: AWS::SNS::Topic
                Properties:
                  TopicNam: !Ref Team # <- error unknown-property: AWS::SNS::Topic has no property TopicNam
                  DisplayName: {Ref: !Sub 'Topc${Team}'} # <- error unresolved-identifier: no parameter or resource has a name of the form Topc*
        Outputs:
          A: {Value: !Ref TopicWeb}
          B: {Value: !Ref QueueWeb} # <- error unresolved-identifier: no parameter or resource is named QueueWeb
        """);
  }

  @Test
  void placeholdersAreReportedOnlyForNamesThatTheTemplateKnows() {
    check(
        """
        Transform: AWS::LanguageExtensions
        Resources:
          Fn::ForEach::L:
            - X
            - [a]
            - T${X}:
                Type: A::B::Any
                Properties:
                  Shell: echo ${HOME} &{Y}
                  Escaped: !Sub ${!X}
                  Region: in ${AWS::Region} # <- warning unreplaced-placeholder: ${AWS::Region} names a parameter, but is left as written in a plain string
                  Key${X}: 1 # <- warning unreplaced-placeholder: ${X} names a loop identifier, but is left as written in this key
                  Stripped: !Sub a&{X} # <- warning unreplaced-placeholder: &{X} names a loop identifier, but is left as written in Fn::Sub
                  Name: !Ref T${X} # <- error unresolved-identifier: no parameter or resource is named T${X}
        """);
  }

  @Test
  void whatTheServiceMayAcceptIsOnlyAWarning() {
    check(
        """
        Transform: AWS::LanguageExtensions
        Conditions:
          Never: !Equals [a, b]
          Ours: !Equals [!Ref AWS::AccountId, 123456789012] # <- warning ambiguous-scalar: with AWS::LanguageExtensions, an unquoted account ID has been seen not to equal AWS::AccountId
        Resources:
          Off:
            Type: A::B::Any
            Condition: Never
            Properties:
              A: !Select [1, [a]] # <- warning invalid-function: Fn::Select has no index 1 in a list of 1 item (in a part that is switched off)
              B: !Ref Typo # <- warning unresolved-identifier: no parameter or resource is named Typo (in a part that is switched off)
          Fn::ForEach::L:
            - X
            - [a]
            - T${X}:
                Type: A::B::Any
                Properties:
                  A: !Sub ['${X}', {X: b}] # <- warning invalid-loop: the variable X has the name of a loop identifier
                  B: !If [Never, !Select [1, [a]], b]
        Outputs:
          Fn::ForEach::L: [X, [a], {'O${X}': {Value: v}}] # <- warning invalid-loop: the loop name L is used twice
        """);
  }

  @Test
  void oddCharactersInAWrittenConditionOrAMappingRowAreOnlyWarnings() {
    check(
        """
        Mappings:
          M:
            eu-west-1.a: {K: 1}
            10.0.0.0/8: {K: 1} # <- warning invalid-characters: the service has been seen to refuse a row named "10.0.0.0/8" in a mapping
        Conditions:
          Is_On: !Equals [!FindInMap [M, eu-west-1.a, K], 1]
        Resources:
          R: {Type: A::B::Any, Condition: Is_On}
        """);
  }

  @Test
  void aScalarIsAmbiguousUnlessItsPropertyWantsThatType() {
    check(
        """
        Resources:
          Jobs:
            Type: AWS::SQS::Queue
            Properties:
              SqsManagedSseEnabled: yes
              QueueName: no # <- warning ambiguous-scalar: YAML 1.1 reads unquoted no as false
              DelaySeconds: 010 # <- warning ambiguous-scalar: YAML 1.1 reads unquoted 010 as 8
            Metadata: {A: 1.0, B: True, C: 0, D: 2010-09-09, E: 089} # <- warning ambiguous-scalar: unquoted 089 may lose its leading zero
        """);
  }

  @Test
  void computedNamesCountAsUses() {
    check(
        """
        Transform: AWS::LanguageExtensions
        Parameters:
          SizeA: {Type: String}
          Spare: {Type: String} # <- warning unused-declaration: parameter Spare is never used
        Conditions:
          HasA: !Equals [a, a]
          Idle: !Equals [a, a] # <- warning unused-declaration: condition Idle is never used
        Resources:
          Fn::ForEach::L: [X, [A], {'T${X}': {Type: A::B::Any, Condition: !Sub 'Has${X}', Properties: {S: {Ref: !Sub 'Size${X}'}}}}]
        """);
  }
}
