package io.github.cfnunit.lint.internal.rules.iam;

import static java.util.stream.Collectors.joining;

import io.github.cfnunit.Template;
import io.github.cfnunit.lint.Linter;
import java.util.Map;

/** Lints one policy, and returns what one rule says of it. */
final class Linted {
  private static final Map<String, String> PLACES =
      Map.of(
          "identity", "IAM::ManagedPolicy, Properties: {PolicyDocument: %s}",
          "trust", "IAM::Role, Properties: {AssumeRolePolicyDocument: %s}",
          "bucket", "S3::BucketPolicy, Properties: {Bucket: files, PolicyDocument: %s}",
          "key", "KMS::Key, Properties: {KeyPolicy: %s}",
          "repository", "ECR::Repository, Properties: {RepositoryPolicyText: %s}");

  private Linted() {}

  /** Returns "error: message; help" for each finding, or null if there is none. */
  static String document(String rule, String kind, String document) {
    String template =
        """
        Parameters:
          Free: {Type: String}
          Hint: {Type: String, Default: put an ARN here}
          Stage: {Type: String, AllowedValues: [dev, prod]}
        Conditions:
          IsProd: !Equals [!Ref Stage, prod]
        Resources:
          Files: {Type: AWS::S3::Bucket}
          Admin: {Type: AWS::IAM::User}
          Staff: {Type: AWS::IAM::Group}
          Worker: {Type: AWS::IAM::Role}
          Member: {Type: AWS::Organizations::Account}
          Tested: {Type: AWS::%s}
        """
            .formatted(PLACES.get(kind).formatted(document));
    String findings =
        Linter.standard().lint(Template.parse(template)).findings().stream()
            .filter(finding -> finding.rule().equals(rule) || finding.rule().equals("syntax"))
            .map(
                each ->
                    each.severity()
                        + ": "
                        + each.message()
                        + each.help().map(help -> "; " + help).orElse(""))
            .collect(joining(" / "));
    return findings.isEmpty() ? null : findings;
  }

  static String statement(String rule, String kind, String elements) {
    return document(rule, kind, "{Version: '2012-10-17', Statement: [{" + elements + "}]}");
  }
}
