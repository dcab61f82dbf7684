package io.github.cfnunit.lint.internal.rules.embedded;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class EventPatternTest {
  private static final String RULE = "event-pattern";

  @Test
  void valuesStandInListsAtAnyDepth() {
    checkOnly(
        RULE,
        """
        Resources:
          R:
            Type: AWS::Events::Rule
            Properties:
              EventPattern:
                source: [aws.s3]
                account: !Split [',', !ImportValue accounts]
                $or: [{region: [{prefix: eu-}]}, {id: []}] # <- error: the list of "id" is empty
                detail:
                  bucket: {name: logs} # <- error: the values that "name" matches must be in a list
                  object: {size: [{numeric: ['>', 0]}], key: [{sufix: .png}]} # <- warning: "sufix" is not an operator of event patterns
          Empty: {Type: AWS::Events::Rule, Properties: {EventPattern: {}}} # <- error: this pattern is empty, and a rule needs a field to match
          All: {Type: AWS::SNS::Subscription, Properties: {FilterPolicy: {}}}
        """);
  }

  @Test
  void aPatternMayBeAStringOfJson() {
    checkOnly(
        RULE,
        """
        Resources:
          M:
            Type: AWS::Lambda::EventSourceMapping
            Properties:
              FilterCriteria:
                Filters:
                  - Pattern: '{"body": {"kind": ["a", null]}}'
                  - Pattern: '{"eventName": "INSERT"}' # <- error: the values that "eventName" matches must be in a list
        """);
  }

  @Test
  void aListThatABlankDefaultEmptiesAsksForAValue() {
    checkOnly(
        RULE,
        """
        Parameters:
          Arn: {Type: String, Default: ''}
          Stage: {Type: String, Default: dev, AllowedValues: [dev, prod]}
        Conditions:
          NoArn: !Equals [!Ref Arn, '']
          IsDev: !Equals [!Ref Stage, dev]
        Resources:
          A: {Type: AWS::Events::Rule, Properties: {EventPattern: {resources: [!If [NoArn, !Ref 'AWS::NoValue', !Ref Arn]]}}} # <- warning: with Arn="", the list of "resources" is empty
          B: {Type: AWS::Events::Rule, Properties: {EventPattern: {resources: [!If [IsDev, !Ref 'AWS::NoValue', a]]}}} # <- error: with Stage=dev, the list of "resources" is empty
        """);
  }
}
