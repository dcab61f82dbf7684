package io.github.cfnunit.lint.internal.rules.iam;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IamActionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          identity | ['*', 's3:Get*', 'execute-api:Invoke', !Sub '${Free}:*'] |
          identity | GetObject | error: "GetObject" is not a service and an action, such as s3:GetObject
          identity | ['s3::GetObject'] | error: "s3::GetObject" is not a service and an action, such as s3:GetObject
          identity | [['s3:GetObject']] | error: an action must be a string, but this is a list of 1 item
          trust | ['STS:AssumeRole', 'sts:TagSession'] |
          trust | 'iam:PassRole' | error: a trust policy can have only actions of sts, and not "iam:PassRole"
          bucket | 'kms:Decrypt' | error: a bucket policy can have only actions of s3, and not "kms:Decrypt"
          """)
  void actions(String kind, String given, String expected) {
    assertThat(Linted.statement("iam-action", kind, "Action: " + given)).isEqualTo(expected);
  }
}
