package com.example.shop;

import static io.github.cfnunit.lint.Policies.areOfType;
import static io.github.cfnunit.lint.Policies.haveProperty;
import static io.github.cfnunit.lint.Policies.haveTag;

import io.github.cfnunit.lint.Policy;
import io.github.cfnunit.lint.model.Rule;

final class TeamPolicies {
  static final Rule BUCKETS_ARE_ENCRYPTED =
      Policy.named("policy/bucket-encryption")
          .resourcesThat(areOfType("AWS::S3::Bucket"))
          .should(haveProperty("BucketEncryption"))
          .because("customer data is encrypted at rest");

  static final Rule DATA_HAS_AN_OWNER =
      Policy.named("policy/team-tag")
          .resourcesThat(areOfType("AWS::S3::Bucket", "AWS::SQS::Queue"))
          .should(haveTag("Team"))
          .because("costs are charged to teams");

  private TeamPolicies() {}
}
