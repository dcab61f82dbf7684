package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import org.junit.jupiter.api.Test;

class SamAssertionsTest {
  private static final String APP =
      """
      Transform: AWS::Serverless-2016-10-31
      Globals:
        Function: {Runtime: java21, Handler: a.B}
      Resources:
        Table: {Type: AWS::Serverless::SimpleTable}
        Api:
          Type: AWS::Serverless::Function
          Properties:
            Events:
              Get: {Type: HttpApi, Properties: {Path: /orders, Method: get}}
      """;
  private static final String SWITCH =
      "SAM generates ApiRole (AWS::IAM::Role) from template:6, and this stack is as written. Set translateSam = true on @ExpandedTemplate, or use Inputs.withSamTranslated(), to assert on what is deployed.";

  private final ExpandedStack written = Template.parse(APP).resolve();

  @Test
  void whatAGeneratedResourceWouldDecideCannotBeToldAsWritten() {
    assertThatThrownBy(() -> assertThat(written).resourcesOfType("AWS::IAM::Role").isEmpty())
        .hasMessageContaining(SWITCH);
    assertThatThrownBy(() -> assertThat(written).doesNotHaveResource("ApiRole"))
        .hasMessageContaining(SWITCH);
    assertThatThrownBy(() -> assertThat(written).hasResource("ApiRole"))
        .hasMessageContaining(SWITCH);
    assertThatThrownBy(() -> assertThat(written).resources().hasSize(2))
        .hasMessageContaining(SWITCH);
    assertThatThrownBy(() -> assertThat(written).resource("Api").doesNotReferTo("ApiRole"))
        .hasMessageContaining("translateSam = true");
  }

  @Test
  void aPathFromTheRootSeesTheGlobalsOfAResource() {
    String runtime = "Resources.Api.Properties.Runtime";
    assertThat(written).at(runtime).isEqualTo("java21");
    assertThat(written.at(runtime)).isEqualTo("java21");
    assertThatThrownBy(() -> assertThat(written).at(runtime).isAbsent())
        .hasMessageContaining("\"java21\"");
    assertThat(written).at("Globals.Function.Runtime").isEqualTo("java21");
  }

  @Test
  void theRestCanBe() {
    assertThat(written)
        .doesNotHaveResource("ApiAliaslive")
        .resourcesOfType("AWS::SQS::Queue")
        .isEmpty();
    assertThat(written)
        .resourcesOfType("AWS::Serverless::Function")
        .hasSize(1)
        .allHaveProperty("Runtime", "java21");
    assertThat(written).ignoringMacros().resources().hasSize(2);
  }

  @Test
  void aTranslatedStackIsCompleteUnlessSomethingPassesThrough() {
    Inputs translating = Inputs.none().withSamTranslated();
    ExpandedStack stack = Template.parse(APP).resolve(translating);
    assertThat(stack).resourcesOfType("AWS::IAM::Role").hasSize(1);
    assertThat(stack).resource("Api").doesNotReferTo("Table");
    assertThatThrownBy(() -> assertThat(stack).resource("Api").hasProperty("Code.S3Key", "a"))
        .hasMessageContaining("packaging fills this in");

    ExpandedStack open =
        Template.parse(APP + "  Graph: {Type: AWS::Serverless::GraphQLApi}\n").resolve(translating);
    assertThat(open).resourcesOfType("AWS::SQS::Queue").isEmpty();
    assertThatThrownBy(() -> assertThat(open).resourcesOfType("AWS::IAM::Role").hasSize(1))
        .hasMessageContaining(
            "The AWS::Serverless::GraphQLApi Graph (template:11) may add to Resources, and is not translated offline.");
  }

  @Test
  void equivalenceGoesByTheTranslation() {
    assertThat(
            Template.parse(
                    APP.replace("Runtime: java21, ", "")
                        .replace(
                            "    Properties:\n      Events",
                            "    Properties:\n      Runtime: java21\n      Events"))
                .resolve())
        .isEquivalentTo(written);
    assertThatThrownBy(() -> assertThat(variant("java21", "java25")).isEquivalentTo(written))
        .hasMessageContainingAll("Runtime", "java25");
    assertThatThrownBy(
            () ->
                assertThat(variant("Method: get", "Method: get, TimeoutInMillis: 900"))
                    .isEquivalentTo(written))
        .hasMessageContainingAll("ServerlessHttpApi", "Body");
  }

  @Test
  void anAliasWhoseNameHasNoValueCanBeComparedButNotTranslated() {
    String text =
        APP.replace("Handler: a.B", "Handler: a.B, AutoPublishAlias: !Ref Name")
            + "Parameters: {Name: {Type: String}}\n";
    ExpandedStack before = Template.parse(text).resolve();
    assertThatThrownBy(
            () ->
                assertThat(Template.parse(text.replace("java21", "java25")).resolve())
                    .isEquivalentTo(before))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("java25");
    assertThatThrownBy(() -> Template.parse(text).resolve(Inputs.none().withSamTranslated()))
        .hasMessageContaining(
            "parameter Name has no value, and Globals.Function.AutoPublishAlias needs it");
  }

  private static ExpandedStack variant(String text, String replacement) {
    return Template.parse(APP.replace(text, replacement)).resolve();
  }

  @Test
  void aMisspeltPropertyOfASamResourceIsRefused() {
    assertThat(written)
        .resource("Api")
        .doesNotHaveProperty("MemorySize")
        .doesNotHaveProperty("Events.Put")
        .doesNotHaveProperty("Environment.Variables.KEY");
    assertThatThrownBy(() -> assertThat(written).resource("Api").doesNotHaveProperty("MemorySzie"))
        .hasMessage(
            """
            Expecting Api in template not to have property MemorySzie.
            This could never match: AWS::Serverless::Function has no property MemorySzie; did you mean MemorySize?""");
  }
}
