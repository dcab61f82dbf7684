package io.github.cfnunit.internal.sam;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;

/** Small SAM templates round the one thing that a test is about. */
final class Sam {
  static final String ALONE = "Transform: AWS::Serverless-2016-10-31\n";
  static final String EXTENDED =
      "Transform: [AWS::LanguageExtensions, AWS::Serverless-2016-10-31]\n";

  private static final String PREAMBLE =
      """
      Parameters:
        Stage: {Type: String, Default: dev}
      Conditions:
        Yes1: !Equals [a, a]
        No1: !Equals [a, b]
      Globals:
        Function: {Runtime: java21, Handler: a.B}
      Resources:
        Queue: {Type: AWS::SQS::Queue}
        Bucket: {Type: AWS::S3::Bucket}
        Pool: {Type: AWS::Cognito::UserPool}
      """;

  private Sam() {}

  static ExpandedStack translate(String text) {
    return Template.parse(text).resolve(Inputs.none().withSamTranslated());
  }

  /**
   * Returns a template with a resource F of the SAM type, whose properties are given in flow style.
   */
  static String around(String type, String properties) {
    return PREAMBLE
        + "  F: {Type: AWS::Serverless::"
        + type
        + ", Properties: {"
        + properties
        + "}}\n";
  }

  /** Returns the value at a path below Resources as JSON with single quotes. */
  static String valueAt(ExpandedStack stack, String path) {
    String[] parts = path.split("\\.", 2);
    String id =
        stack.resources().keySet().stream()
            .filter(each -> withoutDigits(each).equals(parts[0]))
            .findFirst()
            .orElseThrow();
    return withoutDigits(stack.resource(id).definition().at(parts[1]).toString())
        .replace('"', '\'');
  }

  /** Returns the logical IDs other than those of the preamble, with # for hex digits. */
  static String idsOf(ExpandedStack stack) {
    return String.join(
        " ", stack.resources().keySet().stream().skip(3).map(Sam::withoutDigits).toList());
  }

  private static String withoutDigits(String text) {
    return text.replaceAll("(?<=[A-Za-z0-9])[0-9a-f]{10}(?![A-Za-z0-9])(?<!123456789012)", "#");
  }
}
