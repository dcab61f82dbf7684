package com.example.shop;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.Match.containing;
import static io.github.cfnunit.assertions.Match.json;
import static io.github.cfnunit.assertions.Match.regex;
import static io.github.cfnunit.assertions.Match.sub;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.junit.ExpandedTemplate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StorageTest {
  @ExpandedTemplate("templates/storage.yaml")
  private ExpandedStack stack;

  @Test
  void eachTeamHasTwoBuckets() {
    assertThat(stack)
        .loop("PerPurpose")
        .generatedExactly("BillingInbox", "BillingArchive", "SearchInbox", "SearchArchive");
  }

  @Test
  void inboxesExpireEarly() {
    assertThat(stack)
        .resourcesOfType("AWS::S3::Bucket")
        .withProperties(
            """
            LifecycleConfiguration:
              Rules: [{ExpirationInDays: 7}]
            """)
        .logicalIds()
        .containsExactly("BillingInbox", "SearchInbox");
  }

  @Test
  void aReaderReadsOnlyItsOwnArchive() {
    assertThat(stack)
        .resource("SearchReader")
        .hasProperty(
            "Policies[0].PolicyDocument.Statement",
            containing(
                Map.of(
                    "Action",
                    containing("s3:GetObject"),
                    "Resource",
                    sub("arn:aws:s3:::${SearchArchive}/*"))))
        .doesNotReferTo("BillingArchive");
  }

  @Test
  void onlyThisAccountAssumesAReader() {
    assertThat(stack)
        .resource("BillingReader")
        .hasProperty(
            "AssumeRolePolicyDocument",
            json(
                Map.of(
                    "Statement",
                    List.of(Map.of("Principal", Map.of("AWS", regex(":123456789012:root$")))))));
  }
}
