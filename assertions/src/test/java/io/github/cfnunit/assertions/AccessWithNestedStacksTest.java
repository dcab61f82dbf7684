package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessWithNestedStacksTest {
  private static final String PARENT =
      """
      Resources:
        Files: {Type: AWS::S3::Bucket}
        Spare: {Type: AWS::S3::Bucket}
        Reader: {Type: AWS::IAM::User}
        Web: {Type: AWS::EC2::SecurityGroup}
        Inner:
          Type: AWS::CloudFormation::Stack
          Properties:
            TemplateURL: %s
            Parameters: {Bucket: !Ref Files, Group: !Ref Web}
      """;

  @TempDir private Path folder;

  private ExpandedStack nesting(String url, String resources) throws IOException {
    Files.writeString(
        folder.resolve("inner.yaml"),
        "Parameters: {Bucket: {Type: String}, Group: {Type: String}}\nResources:\n"
            + resources.indent(2));
    return Template.read(Files.writeString(folder.resolve("app.yaml"), PARENT.formatted(url)))
        .resolve();
  }

  @Test
  void aStackThatAttachesOnlyToItsOwnResourcesChangesNothing() throws IOException {
    ExpandedStack stack =
        nesting(
            "inner.yaml",
            """
            Jobs: {Type: AWS::SQS::Queue}
            Own: {Type: AWS::S3::Bucket}
            Grant: {Type: AWS::S3::BucketPolicy, Properties: {Bucket: !Ref Own}}
            """);
    assertThat(stack).resource("Reader").cannot("s3:GetObject", "Files");
    assertThat(stack).resource("Web").isNotOpenToTheInternetOn(22);
  }

  @Test
  void oneThatAttachesToWhatItIsPassedLeavesDoubt() throws IOException {
    ExpandedStack stack =
        nesting(
            "inner.yaml",
            """
            Grant: {Type: AWS::S3::BucketPolicy, Properties: {Bucket: !Ref Bucket}}
            Rule: {Type: AWS::EC2::SecurityGroupIngress, Properties: {GroupId: !Ref Group}}
            """);
    assertThat(stack).resource("Reader").cannot("s3:GetObject", "Spare");
    assertThatThrownBy(() -> assertThat(stack).resource("Reader").cannot("s3:GetObject", "Files"))
        .hasMessageContaining(
            "cannot tell.\nFiles is passed to the nested stack Inner, which may change its access (");
    assertThatThrownBy(() -> assertThat(stack).resource("Web").isNotOpenToTheInternetOn(22))
        .hasMessageContaining(
            "cannot tell.\nWeb is passed to the nested stack Inner, which may change its access (");
  }

  @Test
  void soDoesOneThatIsNotFound() throws IOException {
    ExpandedStack stack =
        nesting("https://example.com/other.yaml", "Jobs: {Type: AWS::SQS::Queue}");
    assertThatThrownBy(() -> assertThat(stack).resource("Reader").cannot("s3:GetObject", "Files"))
        .hasMessageContaining("Inner, whose template is not known; give it a relative path");
  }
}
