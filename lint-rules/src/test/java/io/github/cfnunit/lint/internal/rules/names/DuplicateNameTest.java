package io.github.cfnunit.lint.internal.rules.names;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class DuplicateNameTest {
  private static final String RULE = "duplicate-name";

  @Test
  void aLoopThatForgetsItsIdentifierRepeatsAnUnknownName() {
    checkOnly(
        RULE,
        """
        Transform: AWS::LanguageExtensions
        Resources:
          Fn::ForEach::L:
            - X
            - [A, B]
            - Bad${X}: {Type: AWS::SQS::Queue, Properties: {QueueName: !Sub '${AWS::StackName}-q'}} # <- error: BadB and BadA are both named "${AWS::StackName}-q"
              Good${X}: {Type: AWS::SQS::Queue, Properties: {QueueName: !Sub '${AWS::StackName}-${X}'}}
              Unnamed${X}: {Type: AWS::SQS::Queue}
          Joined: {Type: AWS::SQS::Queue, Properties: {QueueName: !Join ['-', [!Ref 'AWS::StackName', A]]}} # <- error: Joined and GoodA are both named "${AWS::StackName}-A"
        """);
  }

  @Test
  void onlyResourcesThatExistTogetherClash() {
    checkOnly(
        RULE,
        """
        Parameters:
          Stage: {Type: String, Default: dev, AllowedValues: [dev, prod]}
        Conditions:
          IsProd: !Equals [!Ref Stage, prod]
          IsDev: !Equals [!Ref Stage, dev]
        Resources:
          A: {Type: AWS::SQS::Queue, Condition: IsProd, Properties: {QueueName: prod}}
          B: {Type: AWS::SQS::Queue, Condition: IsDev, Properties: {QueueName: prod}}
          C: {Type: AWS::SQS::Queue, Properties: {QueueName: !Ref Stage}} # <- error: with Stage=prod, C and A are both named "prod"
          D: {Type: AWS::SNS::Topic, Properties: {TopicName: prod}}
        """);
  }

  @Test
  void caseAndScopeFollowTheType() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::IAM::Group, Properties: {GroupName: ops}}
          B: {Type: AWS::IAM::Group, Properties: {GroupName: Ops}} # <- error: B and A are both named "Ops"
          C: {Type: AWS::SQS::Queue, Properties: {QueueName: ops}}
          D: {Type: AWS::SQS::Queue, Properties: {QueueName: Ops}}
          E: {Type: AWS::Events::Rule, Properties: {Name: r, EventBusName: one}}
          F: {Type: AWS::Events::Rule, Properties: {Name: r, EventBusName: two}}
        """);
  }
}
