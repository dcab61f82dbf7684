package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import io.github.cfnunit.lint.Linter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralStacksTest {
  private static final ExpandedStack NETWORK =
      Template.parse(
              "network.yaml",
              """
      Parameters: {P: {Type: String}}
      Resources: {R: {Type: A::B::C}}
      Outputs:
        A: {Value: !Ref R, Export: {Name: net-vpc}}
        B: {Value: !Ref R, Export: {Name: !Sub '${P}-zone'}}
      """)
          .resolve();

  private static ExpandedStack importing(String name) {
    return Template.parse(
            "app.yaml",
            "Parameters: {Net: {Type: String}}\nResources: {R: {Type: A::B::C, Properties: {V: {Fn::ImportValue: "
                + name
                + "}}}}")
        .resolve();
  }

  @Test
  void anImportMustSurelyBeExported() {
    assertThat(importing("net-vpc")).importsOnlyFrom(NETWORK);
    assertThatThrownBy(() -> assertThat(importing("net-vcp")).importsOnlyFrom(NETWORK))
        .hasMessage(
            """
        Expecting the imports of app.yaml to be met by network.yaml.
        "net-vcp" (app.yaml:2) is not exported. The nearest: net-vpc.""");
    assertThatThrownBy(() -> assertThat(importing("a-zone")).importsOnlyFrom(NETWORK))
        .hasMessageEndingWith(
            """
        CfnUnit cannot tell.
        "a-zone" (app.yaml:2) may be an export whose name is not known: ${P}-zone.""");
    assertThatThrownBy(() -> assertThat(importing("!Sub '${Net}-vpc'")).importsOnlyFrom(NETWORK))
        .hasMessageContaining(
            "CfnUnit cannot tell.\nThe name \"${Net}-vpc\" (app.yaml:2) is not known: parameter Net has no value");
  }

  @Test
  void aNestedStackIsAssertedOnLikeAnyOtherAndSoftlyToo(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("child.yaml"), "Resources: {Jobs: {Type: AWS::SQS::Queue}}");
    ExpandedStack parent =
        Template.read(
                Files.writeString(
                    folder.resolve("p.yaml"),
                    """
        Resources:
          Found: {Type: AWS::CloudFormation::Stack, Properties: {TemplateURL: child.yaml}}
          Lost: {Type: AWS::CloudFormation::Stack, Properties: {TemplateURL: gone.yaml}}
        """))
            .resolve();
    assertThat(parent).nestedStack("Found").hasResource("Jobs").passesLint(Linter.standard());
    CfnSoftAssertions softly = new CfnSoftAssertions();
    softly.assertThat(parent).nestedStack("Found").hasResource("Mail").hasResource("Jobs").isNull();
    softly.assertThat(parent).nestedStack("Lost").hasResource("Anything");
    assertThat(softly.assertionErrorsCollected())
        .map(error -> error.getMessage().replace(folder + File.separator, ""))
        .satisfiesExactly(
            first ->
                assertThat(first).startsWith("Expecting child.yaml to have resource \"Mail\"."),
            second -> assertThat(second).contains("null"),
            third ->
                assertThat(third)
                    .startsWith(
                        "Expecting p.yaml to have nested stack \"Lost\".\nBut the template of Lost (p.yaml:3) is not found: \"gone.yaml\" is no file in the project; the path starts at the folder of the template"));
  }

  @Test
  void anIncludeThatIsNotMergedNamesTheSwitch(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("part.yaml"), "Jobs: {Type: AWS::SQS::Queue}");
    Template template =
        Template.read(
            Files.writeString(
                folder.resolve("t.yaml"),
                "Resources: {Fn::Transform: {Name: AWS::Include, Parameters: {Location: part.yaml}}}"));
    assertThatThrownBy(() -> assertThat(template.resolve()).doesNotHaveResource("Mail"))
        .hasMessageEndingWith(
            "may add to Resources, and is not merged. Set mergeIncludes = true or Inputs.withIncludesMerged(), or call ignoringMacros() first to assert on what is written.");
    assertThat(template.resolve(Inputs.none().withIncludesMerged()))
        .hasResource("Jobs")
        .doesNotHaveResource("Mail");
  }

  @Test
  void childrenImportAndExportToo(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("child.yaml"),
        """
        Parameters: {Name: {Type: String}}
        Resources: {Jobs: {Type: AWS::SQS::Queue, Properties: {QueueName: !Ref Name, KmsMasterKeyId: !ImportValue key}}}
        Outputs: {Url: {Value: !Ref Jobs, Export: {Name: jobs}}}
        """);
    ExpandedStack parent =
        Template.read(
                Files.writeString(
                    folder.resolve("p.yaml"),
                    """
        Resources:
          Child: {Type: AWS::CloudFormation::Stack, Properties: {TemplateURL: child.yaml, Parameters: {Name: !ImportValue net-vpc}}}
        """))
            .resolve();
    assertThat(importing("jobs")).importsOnlyFrom(parent);
    assertThatThrownBy(() -> assertThat(parent).importsOnlyFrom(NETWORK))
        .hasMessageContaining("\"key\" (" + folder.resolve("child.yaml") + ":2) is not exported.");
    assertThatThrownBy(
            () ->
                assertThat(parent)
                    .nestedStack("Child")
                    .resource("Jobs")
                    .doesNotHaveProperty("QueueName", "mail"))
        .hasMessageEndingWith(
            "hint:     the parent stack passes an unknown value for Name; settle it there, with a parameter or a stand-in");
  }
}
