package io.github.cfnunit.lint.internal.rules.settings;

import static io.github.cfnunit.lint.Marked.checkOnly;

import io.github.cfnunit.lint.Marked;
import org.junit.jupiter.api.Test;

class CloudFrontOriginsTest {
  private static final String RULE = "cloudfront-origins";

  @Test
  void aTargetIsAnOriginOrAGroup() {
    checkOnly(
        RULE,
        Marked.STAGES
            + """
        Resources:
          D:
            Type: AWS::CloudFront::Distribution
            Properties:
              DistributionConfig:
                Origins: [{Id: web}, {Id: !Sub 's3-${AWS::StackName}'}, !If [IsProd, {Id: api}, !Ref 'AWS::NoValue']]
                OriginGroups: {Items: [{Id: both, Members: {Items: [{OriginId: web}, {OriginId: spare}]}}]} # <- error: no origin has the Id "spare"
                DefaultCacheBehavior: {TargetOriginId: both}
                CacheBehaviors:
                  - TargetOriginId: s3-shop
                  - TargetOriginId: !If [IsProd, api, web]
                  - TargetOriginId: api # <- error: with Stage=dev, no origin has the Id "api"
        """);
  }
}
