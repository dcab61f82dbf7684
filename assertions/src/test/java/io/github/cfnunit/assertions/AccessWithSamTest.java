package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import org.junit.jupiter.api.Test;

class AccessWithSamTest {
  private static final Template APP =
      Template.parse(
          "app.yaml",
          """
          Transform: AWS::Serverless-2016-10-31
          Resources:
            Orders: {Type: AWS::Serverless::SimpleTable}
            Files: {Type: AWS::S3::Bucket}
            Jobs: {Type: AWS::SQS::Queue}
            Worker:
              Type: AWS::Serverless::Function
              Connectors:
                ToJobs: {Properties: {Destination: {Id: Jobs}, Permissions: [Write]}}
              Properties:
                Runtime: python3.13
                Handler: app.handle
                CodeUri: worker/
                Policies:
                  - DynamoDBReadPolicy: {TableName: !Ref Orders}
                  - S3ReadPolicy: {BucketName: !Ref Files}
            Auditor:
              Type: AWS::IAM::User
              Properties:
                Policies:
                  - PolicyName: call
                    PolicyDocument: {Statement: {Effect: Allow, Action: '*', Resource: !GetAtt Worker.Arn}}
          """);
  private static final ExpandedStack WRITTEN = APP.resolve();
  private static final ExpandedStack TRANSLATED = APP.resolve(Inputs.none().withSamTranslated());

  @Test
  void aTranslatedFunctionHasTheRoleThatSamGenerates() {
    assertThat(TRANSLATED)
        .resource("Worker")
        .can("dynamodb:GetItem", "Orders")
        .cannot("dynamodb:PutItem", "Orders")
        .can("s3:GetObject", "Files");
    assertThat(TRANSLATED).resource("Files").allowsOnly("s3:GetObject", "Worker");
    assertThat(TRANSLATED).resource("WorkerRole").canBeAssumedBy("lambda.amazonaws.com");
    assertThat(TRANSLATED)
        .resource("Auditor")
        .can("lambda:InvokeFunction", "Worker")
        .cannot("sqs:*", "Jobs");
  }

  @Test
  void aGeneratedStatementIsShownAtWhatItCameFrom() {
    assertThatThrownBy(
            () -> assertThat(TRANSLATED).resource("Worker").cannot("s3:GetObject", "Files"))
        .hasMessageContaining("is allowed by an inline policy of WorkerRole (app.yaml:16):");
  }

  @Test
  void withoutTranslationAGeneratedResourceMayDecide() {
    String doubt =
        "CfnUnit cannot tell.\n%s generates resources for Worker, which only translateSam = true shows (app.yaml:6).";
    assertThatThrownBy(() -> assertThat(WRITTEN).resource("Worker").cannot("s3:PutObject", "Files"))
        .hasMessageEndingWith(doubt, "SAM");
    assertThatThrownBy(
            () -> assertThat(WRITTEN).resource("Auditor").cannot("lambda:InvokeFunction", "Worker"))
        .hasMessageEndingWith(doubt, "SAM");
    assertThatThrownBy(() -> assertThat(WRITTEN).resource("Files").allowsOnly("s3:GetObject"))
        .hasMessageEndingWith(doubt, "For Worker, SAM");
    assertThat(WRITTEN).resource("Auditor").cannot("s3:GetObject", "Files");
  }

  @Test
  void aConnectorMayGrantWhatItLeadsTo() {
    assertThatThrownBy(
            () -> assertThat(TRANSLATED).resource("Worker").cannot("sqs:SendMessage", "Jobs"))
        .hasMessageEndingWith(
            "CfnUnit does not work out what the connector WorkerToJobs grants (app.yaml:9).");
  }
}
