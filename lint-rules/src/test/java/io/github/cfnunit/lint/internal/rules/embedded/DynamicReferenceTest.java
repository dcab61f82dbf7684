package io.github.cfnunit.lint.internal.rules.embedded;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class DynamicReferenceTest {
  private static final String RULE = "dynamic-reference";

  @Test
  void eachServiceHasItsForm() {
    checkOnly(
        RULE,
        """
        Resources:
          R:
            Type: Custom::T
            Properties:
              Good:
                - '{{resolve:ssm:/a/b-c.d:3}} and {{resolve:ssm:name}}'
                - '{{resolve:ssm:arn:aws:ssm:eu-west-1:123456789012:parameter/a:1}}'
                - '{{resolve:secretsmanager:db:SecretString:password:AWSCURRENT}}'
                - '{{resolve:secretsmanager:arn:aws:secretsmanager:eu-west-1:123456789012:secret:db-a1:SecretString:::}}'
                - !Sub '{{resolve:secretsmanager:${AWS::StackName}::password}}'
                - !Sub '{{resolve:ssm:${AWS::StackName}:${AWS::AccountId}}}'
              A: '{{resolve:ssm:}}' # <- error: this ssm reference names no parameter
              B: !Sub '{{resolve:ssm:/${AWS::StackName}:latest}}' # <- error: this ssm reference ends in ":latest", and only the number of a version may follow the name
              C: '{{resolve:ssm:a b}}' # <- error: this ssm reference has a name with other characters than letters, digits and _ . - /
              D: !Sub '{{resolve:secretsmanager:${AWS::StackName}:password}}' # <- error: this secretsmanager reference has "password" after the secret, where only SecretString may stand
              E: '{{resolve:secretsmanager:s:SecretString:k:stage:id}}' # <- error: this secretsmanager reference has both a stage and a version ID, and may have only one
              F: '{{resolve:ssm:a' # <- warning: this dynamic reference is not closed with }}
              G: '{{ resolve:ssm:a }}' # <- warning: a space after {{ makes this plain text, and no dynamic reference
        """);
  }

  @Test
  void secretsAreResolvedOnlyInSomePlaces() {
    checkOnly(
        RULE,
        """
        Resources:
          U:
            Type: AWS::IAM::User
            Properties:
              LoginProfile: {Password: '{{resolve:ssm-secure:pw}}'}
              UserName: '{{resolve:ssm-secure:name}}' # <- error: UserName of AWS::IAM::User does not take an ssm-secure reference
        Outputs:
          A: {Value: '{{resolve:ssm:a}}'}
          B: {Value: '{{resolve:secretsmanager:s}}'} # <- warning: a secretsmanager reference is resolved only in the properties of a resource
        """);
  }

  @Test
  void theQuotaIsCountedAfterLoops() {
    checkOnly(
        RULE,
        """
        Transform: AWS::LanguageExtensions
        Resources:
          Fn::ForEach::L:
            - X
            - [a, b, c, d, e, f]
            - Fn::ForEach::M: [Y, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], {'R${X}${Y}': {Type: Custom::T, Properties: {V: !Sub '{{resolve:ssm:${X}${Y}}}'}}}]
          Again: {Type: Custom::T, Properties: {V: '{{resolve:ssm:a0}}'}}
          Over: {Type: Custom::T, Properties: {V: '{{resolve:ssm:z}}'}} # <- warning: this is dynamic reference number 61, and a template may have 60
        """);
  }
}
