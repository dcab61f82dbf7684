package io.github.cfnunit.internal.catalog.iam;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.internal.write.JsonWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionsTest {
  @Test
  void anActionIsFoundInAnyLetterCaseWithItsArns() {
    assertThat(Actions.named("SQS:sendmessage"))
        .containsExactly(
            new Action(
                "sqs:SendMessage",
                List.of("arn:${Partition}:sqs:${Region}:${Account}:${QueueName}")));
    assertThat(Actions.named("s3:ListAllMyBuckets").get(0).arns()).isEmpty();
  }

  @Test
  void wildcardsStandForSeveralActions() {
    assertThat(Actions.named("dynamodb:?etItem"))
        .map(Action::name)
        .containsOnly("dynamodb:GetItem");
    assertThat(Actions.named("sqs:*e*Message"))
        .map(Action::name)
        .containsExactly("sqs:DeleteMessage", "sqs:ReceiveMessage", "sqs:SendMessage");
  }

  @ParameterizedTest
  @CsvSource({
    "s3:GetObjects, did you mean s3:GetObject?",
    "dynamo:GetItem, did you mean dynamodb:GetItem?",
    "s3:LaunchRocket,",
    "GetObject,"
  })
  void aMisspeltActionIsNoneAndGetsTheNearest(String name, String suggestion) {
    assertThat(Actions.named(name)).isEmpty();
    assertThat(Actions.suggest(name)).isEqualTo(suggestion);
  }

  @Test
  void aManagedPolicyIsFoundByNameOrArn() {
    assertThat(AwsPolicies.pathOf("AWSLambdaRole")).isEqualTo("service-role/AWSLambdaRole");
    assertThat(AwsPolicies.pathOf("LambdaRole")).isNull();
    assertThat(AwsPolicies.pathIn("arn:aws-cn:iam::aws:policy/ReadOnlyAccess"))
        .isEqualTo("ReadOnlyAccess");
    assertThat(AwsPolicies.pathIn("arn:aws:iam::123456789012:policy/ReadOnlyAccess")).isNull();
    assertThat(JsonWriter.compact(AwsPolicies.document("service-role/AWSLambdaRole")))
        .contains("\"Action\":[\"lambda:InvokeFunction\"]");
  }

  @Test
  void everyManagedPolicyHasStatements() {
    assertThat(AwsPolicies.paths())
        .isSorted()
        .allMatch(path -> AwsPolicies.document(path).get("Statement") != null);
  }
}
