package io.github.cfnunit.lint.internal.rules.iam;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IamPrincipalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bucket | '*' |
          bucket | {AWS: ['*', 123456789012, !Ref AWS::AccountId, !GetAtt Admin.Arn, !Ref Free]} |
          bucket | {AWS: 'arn:aws:iam::cloudfront:user/CloudFront Origin Access Identity E1'} |
          trust | {Service: !Sub 'ec2.${AWS::URLSuffix}', Federated: accounts.google.com} |
          trust | '*' | error: the Principal of a trust policy cannot be a bare "*"; name who may assume the role, under AWS, Service or Federated
          trust | ec2.amazonaws.com | error: Principal must be "*" or a map, but this is the string "ec2.amazonaws.com"; put it under AWS, Service or Federated
          trust | {Services: ec2.amazonaws.com} | error: Services is no kind of principal; did you mean Service?
          trust | {Service: ec2} | error: "ec2" is not the name of a service, such as lambda.amazonaws.com
          trust | {AWS: [!Ref Member, !GetAtt Member.AccountId, !GetAtt Worker.RoleId]} |
          trust | {AWS: !Ref Worker} | error: ${Worker} is the name of an AWS::IAM::Role, and a principal needs an ARN
          trust | {AWS: !Ref Admin} | error: ${Admin} is the name of an AWS::IAM::User, and a principal needs an ARN
          trust | {AWS: !GetAtt Staff.Arn} | error: "${Staff.Arn}" is a group, which cannot be a principal
          trust | {AWS: 'arn:aws:iam::123456789012:role/*'} | error: "arn:aws:iam::123456789012:role/*" has a wildcard, which a principal's ARN cannot have
          trust | {AWS: 12345} | error: "12345" is not "*", an account ID, or the ARN of an account, role or user
          trust | {AWS: !Ref Hint} | warning: with Hint=put an ARN here, "put an ARN here" is not "*", an account ID, or the ARN of an account, role or user
          """)
  void principals(String kind, String given, String expected) {
    assertThat(Linted.statement("iam-principal", kind, "Principal: " + given)).isEqualTo(expected);
  }
}
