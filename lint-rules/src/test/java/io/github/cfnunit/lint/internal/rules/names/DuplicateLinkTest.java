package io.github.cfnunit.lint.internal.rules.names;

import static io.github.cfnunit.lint.Marked.checkOnly;

import org.junit.jupiter.api.Test;

class DuplicateLinkTest {
  private static final String RULE = "duplicate-link";

  @Test
  void onlyLinksThatAreAlikeInEveryWayRepeat() {
    checkOnly(
        RULE,
        """
        Resources:
          A: {Type: AWS::IoT::ThingPrincipalAttachment, Properties: {ThingName: t, Principal: !ImportValue p}}
          B: {Type: AWS::IoT::ThingPrincipalAttachment, Properties: {ThingName: u, Principal: !ImportValue p}}
          C: {Type: AWS::IoT::ThingPrincipalAttachment, Properties: {Principal: !ImportValue p, ThingName: t}} # <- warning: C makes the same link as A
          D: {Type: AWS::EC2::Volume, Properties: {Size: 1}}
          E: {Type: AWS::EC2::Volume, Properties: {Size: 1}}
        """);
  }
}
