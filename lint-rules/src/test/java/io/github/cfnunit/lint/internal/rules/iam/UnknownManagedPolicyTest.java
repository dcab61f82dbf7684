package io.github.cfnunit.lint.internal.rules.iam;

import io.github.cfnunit.lint.Marked;
import org.junit.jupiter.api.Test;

class UnknownManagedPolicyTest {
  @Test
  void theNameAndThePathMustBeAwss() {
    Marked.checkOnly(
        "unknown-managed-policy",
        """
        Resources:
          Admin:
            Type: AWS::IAM::User
            Properties:
              ManagedPolicyArns:
                - arn:aws:iam::aws:policy/job-function/Billing
                - arn:aws:iam::123456789012:policy/Own
                - !Sub arn:aws:iam::aws:policy/${AWS::StackName}
                - !Sub arn:${AWS::Partition}:iam::aws:policy/Billing # <- warning: the ARN of Billing ends in policy/job-function/Billing
              PermissionsBoundary: arn:aws:iam::aws:policy/ReadOnlyAcess # <- warning: AWS has no managed policy "ReadOnlyAcess", or no longer offers it
        """);
  }
}
