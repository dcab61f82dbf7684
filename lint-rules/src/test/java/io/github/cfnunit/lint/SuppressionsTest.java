package io.github.cfnunit.lint;

import static io.github.cfnunit.lint.Marked.check;

import org.junit.jupiter.api.Test;

class SuppressionsTest {
  @Test
  void aCommentCoversItsOwnLineOrTheNextEntry() {
    check(
        """
        Resources:
          # cfnunit-ignore: unknown-property, invalid-property-value -- a newer API
          A:
            Type: AWS::SQS::Queue
            Properties: {Newer: 1, DelaySeconds: x}
          B:
            Type: AWS::SQS::Queue
            Properties:
              Newer: 1  # cfnunit-ignore: unknown-property
              Newest: 1 # <- error unknown-property: AWS::SQS::Queue has no property Newest
        """);
  }

  @Test
  void metadataCoversALoopedResourceOrTheWholeTemplate() {
    check(
        """
        Transform: AWS::LanguageExtensions
        Metadata: {cfnunit: {ignore: [unused-declaration]}}
        Parameters: {Spare: {Type: String}}
        Resources:
          Fn::ForEach::L:
            - X
            - [A, B]
            - Q${X}:
                Type: AWS::SQS::Queue
                Properties: {Newer: 1}
                Metadata: {cfnunit: {ignore: [unknown-property]}}
              R${X}:
                Type: AWS::SQS::Queue
                Properties: {Newer: 1} # <- error unknown-property: AWS::SQS::Queue has no property Newer
        """);
  }

  @Test
  void staleAndMalformedOnesAreReported() {
    check(
        """
        Resources:
          A: {Type: A::B::Any}  # cfnunit-ignore: yaml-alias # <- warning unused-suppression: there is no yaml-alias finding here to suppress
          B: {Type: A::B::Any}  # cfnunit-ignore: yaml-alais # <- warning unused-suppression: no rule is named yaml-alais; did you mean yaml-alias?
          C: {Type: A::B::Any}  # cfnunit-ignore # <- warning unused-suppression: this suppression names no rule; write # cfnunit-ignore: RULE, or list the rules under ignore
          D: {Type: A::B::Any}  # cfnunit-ignore: policy/only-in-the-tests
          E:
            Type: A::B::Any
            Properties:
              Script: |
                echo  # cfnunit-ignore: yaml-alias
        """);
  }

  @Test
  void oneThatServesOtherValuesIsNotStale() {
    check(
        Marked.with("Size", "s"),
        """
        Parameters: {Size: {Type: String, AllowedValues: [s, l]}}
        Mappings: {M: {s: {K: 1}}}
        Resources:
          R: {Type: A::B::Any, Properties: {V: !FindInMap [M, !Ref Size, K]}}  # cfnunit-ignore: missing-mapping-key
        """);
  }
}
