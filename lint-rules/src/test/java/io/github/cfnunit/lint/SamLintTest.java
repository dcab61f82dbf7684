package io.github.cfnunit.lint;

import static io.github.cfnunit.lint.Marked.STAGES;
import static io.github.cfnunit.lint.Marked.check;
import static io.github.cfnunit.lint.Policies.areOfType;
import static io.github.cfnunit.lint.Policies.haveProperty;
import static io.github.cfnunit.lint.Policies.haveTag;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.Template;
import io.github.cfnunit.lint.model.Rule;
import org.junit.jupiter.api.Test;

class SamLintTest {
  private static final String ALONE = "Transform: AWS::Serverless-2016-10-31\n";
  private static final String EXTENDED =
      "Transform: [AWS::LanguageExtensions, AWS::Serverless-2016-10-31]\n";

  @Test
  void aBadGlobalIsOneFindingHoweverManyResourcesGetIt() {
    check(
        ALONE
            + """
            Globals:
              Function:
                Runtme: java21 # <- error unknown-property: Globals.Function cannot have Runtme
                Handler: a.B
                MemorySize: 12 # <- error invalid-property-value: MemorySize of AWS::Lambda::Function is 12, and must be at least 128
                Tags: {Team: [a]} # <- error invalid-property-value: Tags[1].Value of AWS::Lambda::Function must be a string, but this is a list of 1 item
            Resources:
              A: {Type: AWS::Serverless::Function}
              B: {Type: AWS::Serverless::Function, Properties: {Tags: {Own: b}}}
            """);
  }

  @Test
  void whatSamDropsOrWritesItselfIsNoError() {
    check(
        ALONE
            + """
            Resources:
              Queue: {Type: AWS::SQS::Queue}
              A:
                Type: AWS::Serverless::Function
                Timeout: 3 # <- warning invalid-structure: SAM ignores Timeout beside Type and Properties
                Properties:
                  Runtime: java21
                  Handler: a.B
                  CodeUri: target/a.jar
                  Role: null
                  Policies:
                    - SQSPollerPolicy: {QueueName: !GetAtt Queue.QueueName}
                    - AWSLambdaRol # <- warning invalid-property-value: AWS manages no policy named AWSLambdaRol
                  Events:
                    Get: {Type: Api, Properties: {Path: /, Method: get}}
            Outputs:
              Stage: {Value: !Ref ServerlessRestApi.Stage}
              Deployment: {Value: !Ref ServerlessRestApiDeployment0123456789}
              Alias: {Value: !Ref AAliaslive} # <- error unresolved-identifier: no parameter or resource is named AAliaslive
            """);
  }

  @Test
  void afterTheLanguageExtensionsEachBranchIsChecked() {
    check(
        EXTENDED
            + STAGES.replace("  IsDev: !Equals [!Ref Stage, dev]\n", "")
            + """
            Resources:
              Queue: {Type: AWS::SQS::Queue, Condition: IsProd}
              A:
                Type: AWS::Serverless::Function
                Properties:
                  Runtime: java21
                  Handler: a.B
                  Policies: !If
                    - IsProd
                    - [SQSSendMessagePolicy: {QueueName: !GetAtt Queue.QueueName}]
                    - [S3RaedPolicy: {BucketName: b}] # <- error invalid-property-value: SAM has no policy template S3RaedPolicy
                  Events:
                    Poll: !If
                      - IsProd
                      - Type: SQS
                        Properties:
                          Queue: !GetAtt Queue.Arn
                          BatchSize: 0 # <- error invalid-property-value: with Stage=prod, BatchSize of AWS::Lambda::EventSourceMapping is 0, and must be at least 1
                      - !Ref AWS::NoValue
              Flow:
                Type: AWS::Serverless::StateMachine
                Properties:
                  Definition:
                    StartAt: First
                    States:
                      First: !If
                        - IsProd
                        - {Type: Pass, Next: Nowhere} # <- error state-machine: with Stage=prod, Next names the state "Nowhere", and there is none here
                        - {Type: Succeed}
            """);
  }

  @Test
  void aBranchThatNoKnownValueChoosesIsStillHeldToItsForm() {
    check(
        EXTENDED
            + """
            Parameters:
              Topic: {Type: String}
            Conditions:
              HasTopic: !Not [!Equals [!Ref Topic, '']]
            Resources:
              A:
                Type: AWS::Serverless::Function
                Properties:
                  Runtime: java21
                  Handler: a.B
                  DeadLetterQueue: !If [HasTopic, {Type: SNS}, !Ref AWS::NoValue] # <- error missing-property: DeadLetterQueue needs TargetArn
                  Events: !If
                    - HasTopic
                    - Note: {Type: SNS, Properties: {Topik: !Ref Topic}} # <- error unknown-property: the SNS event Note has no property Topik
                    - Tick:
                        Type: Schedule
                        Properties: {Schedule: rate(1 day), DeadLetterConfig: {Type: SQS, QueueLogicalId: Dead}}
              Api:
                Type: AWS::Serverless::Api
                Properties:
                  StageName: a
                  EndpointConfiguration: !If [HasTopic, {Type: REGIONAL}, EDGE]
            Outputs:
              Rule: {Value: !If [HasTopic, none, !Ref ATick]}
              Queue: {Value: !If [HasTopic, none, !Ref Dead]}
            """);
  }

  @Test
  void aParameterMaySwitchTracingOff() {
    check(
        ALONE
            + """
            Parameters:
              Mode: {Type: String, Default: Disabled, AllowedValues: [Disabled, Active]}
            Resources:
              A: {Type: AWS::Serverless::Function, Properties: {Runtime: java21, Handler: a.B, Tracing: !Ref Mode}}
            """);
  }

  @Test
  void aPolicySeesTheSamResourceAndWhatItBecomes() {
    Rule traced =
        Policy.named("policy/traced")
            .resourcesThat(areOfType("AWS::Serverless::Function"))
            .should(haveProperty("Tracing", "Active"))
            .because("we trace");
    Rule tagged =
        Policy.named("policy/tagged")
            .resourcesThat(areOfType("AWS::IAM::Role"))
            .should(haveTag("Team"))
            .because("teams pay");
    Template template =
        Template.parse(
            ALONE
                + """
                Globals:
                  Function: {Runtime: java21, Handler: a.B, Tracing: PassThrough}
                Resources:
                  A: {Type: AWS::Serverless::Function, Properties: {Tags: {Team: a}}}
                  B: {Type: AWS::Serverless::Function, Properties: {Tracing: Active}}
                """);
    assertThat(Linter.standard().withRules(traced, tagged).lint(template).findings())
        .map(finding -> finding.location().line() + " " + finding.rule() + " " + finding.path())
        .containsExactly(
            "3 policy/traced [Globals, Function, Tracing]", "6 policy/tagged [Resources, B]");
  }
}
