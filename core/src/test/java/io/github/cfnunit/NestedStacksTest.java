package io.github.cfnunit;

import static io.github.cfnunit.Fixtures.brief;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.internal.shared.Core;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NestedStacksTest {
  private static final String CHILD =
      """
      Transform: AWS::LanguageExtensions
      Parameters:
        Names: {Type: CommaDelimitedList, Default: a}
        Vpc: {Type: String, Default: none}
      Resources:
        Fn::ForEach::L: [X, !Ref Names, {'R${X}': {Type: A::B::C, Properties: {V: [!Ref Vpc, !Ref 'AWS::Region', !Ref 'AWS::StackName']}}}]
      """;

  private Folder folder;

  @BeforeEach
  void makeAProject(@TempDir Path root) {
    folder = new Folder(root.resolve("project")).with(".git/config", "secret: token");
  }

  private static String parent(String url, String parameters) {
    return """
        Parameters: {Prefix: {Type: String}}
        Resources:
          Net: {Type: A::B::C}
          Child:
            Type: AWS::CloudFormation::Stack
            Properties: {TemplateURL: %s, Parameters: {%s}}
        """
        .formatted(url, parameters);
  }

  private ExpandedStack child(String url, String parameters, Inputs inputs) {
    return folder
        .with("app/parent.yaml", parent(url, parameters))
        .template("app/parent.yaml")
        .resolve(inputs)
        .nestedStack("Child");
  }

  private String nameOfChild(String url) {
    return folder
        .root()
        .relativize(Path.of(child(url, "", Inputs.none()).toString()))
        .toString()
        .replace(File.separatorChar, '/');
  }

  @Test
  void theChildHasTheParentsValuesAndUnknownOnesStayUnknown() {
    folder.with("app/child.yaml", CHILD);
    ExpandedStack child =
        child("child.yaml", "Names: 'x,y', Vpc: !Ref Net", Inputs.none().withRegion("eu-west-1"));
    assertThat(child.resources()).containsOnlyKeys("Rx", "Ry");
    assertThat(brief(child.resource("Rx").property("V")))
        .isEqualTo("[{'Ref':'Vpc'},'eu-west-1',{'Ref':'AWS::StackName'}]");
  }

  @Test
  void aStandInIsForTheStackThatItsNameStartsWith() {
    folder.with(
        "app/child.yaml",
        "Parameters: {P: {Type: String}}\nResources: {Net: {Type: A::B::C}, Own: {Type: A::B::C}}\nOutputs: {O: {Value: !Sub '${P} ${Net} ${Own}'}}");
    Inputs inputs =
        Inputs.none()
            .withStandIns(StandIns.none().withRef("Net", "outer").withRef("Child.Own", "inner"));
    assertThat(brief(child("child.yaml", "P: !Ref Net", inputs).outputs().get("O").value()))
        .isEqualTo("{'Fn::Sub':'outer ${Net} inner'}");
  }

  @Test
  void aLoopOverAnUnknownArgumentSaysWhereThatIsPassed() {
    folder.with("app/child.yaml", CHILD);
    assertThat(folder.failure(() -> child("child.yaml", "Names: !Ref Net", Inputs.none())))
        .contains(
            "the stack Child in app/parent.yaml has 1 fault",
            "parameter Names has no value, and Fn::ForEach::L needs it",
            "what the parent passes at app/parent.yaml:6 is not known offline; give that a value or a stand-in");
  }

  @Test
  void aWrongArgumentFailsTheWayToTheChild() {
    folder.with("app/child.yaml", CHILD);
    assertThat(folder.failure(() -> child("child.yaml", "Name: a", Inputs.none())))
        .contains(
            "error[nested-stack]: Child passes Name, but app/child.yaml has no such parameter",
            "did you mean Names?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      ../stacks/vpc.yaml => stacks/vpc.yaml
      !Sub 'https://b.s3.${AWS::URLSuffix}/${Prefix}stacks/vpc.yaml' => stacks/vpc.yaml
      'https://b.s3.amazonaws.com/v1/other/vpc.yaml?versionId=3' => deep/other/vpc.yaml
      'https://b.s3.amazonaws.com/v1/beside.yaml' => app/beside.yaml
      !Sub '${Prefix}/only.yaml' => deep/only.yaml
      """)
  void findsTheChildByItsPathOrTheEndOfItsUrl(String url, String file) {
    Stream.of(
            "stacks/vpc.yaml",
            "deep/other/vpc.yaml",
            "app/beside.yaml",
            "deep/only.yaml",
            "target/stacks/vpc.yaml")
        .forEach(name -> folder.with(name, CHILD));
    assertThat(nameOfChild(url)).isEqualTo(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "!Sub '${Prefix}/vpc.yaml'",
        "'https://b/vendor/only.yaml'",
        "!Sub 'https://b/stacks/${Prefix}.yaml'",
        "!Sub '${Prefix}/data.yaml'",
        "!Sub '${Prefix}/parent.yaml'"
      })
  void guessesNoChildWhereTheUrlFitsNoneOrSeveral(String url) {
    folder
        .with("a/vpc.yaml", CHILD)
        .with("b/vpc.yaml", CHILD)
        .with("deep/only.yaml", CHILD)
        .with("data.yaml", "a: b");
    assertThat(folder.failure(() -> nameOfChild(url)))
        .startsWith(
            "the template of Child (app/parent.yaml:4) is not found: no single file of the project fits \"")
        .endsWith(
            "; give it a relative path, or name its file in .cfnunit.yaml: nestedStacks: {Child: PATH}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      Child: b/vpc.yaml => !Ref Prefix
      net.template: b/vpc.yaml => 'https://b/v2/net.template'
      v2/: b => !Sub 'https://${Prefix}/v2/vpc.yaml'
      {et.template: a/vpc.yaml, Child: b/vpc.yaml} => 'https://b/net.template'
      """)
  void theConfigNamesAChildByIdEndOrFolder(String route, String url) {
    folder
        .with("a/vpc.yaml", CHILD)
        .with("b/vpc.yaml", CHILD)
        .with(".cfnunit.yaml", "nestedStacks:\n  " + route);
    assertThat(nameOfChild(url)).isEqualTo("b/vpc.yaml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      ../../outside.yaml => is hidden or outside the project
      /etc/hosts => is hidden or outside the project
      ../.git/config => is hidden or outside the project
      out.yaml => is no file in the project
      in.yaml => is no file in the project
      ../app => is no file in the project
      """)
  void noPathOrLinkLeadsOutOfTheProjectOrToAHiddenFile(String url, String reason)
      throws IOException {
    folder.with("../outside.yaml", CHILD).with("app/other.yaml", CHILD);
    Files.createSymbolicLink(folder.root().resolve("app/out.yaml"), Path.of("../../outside.yaml"));
    Files.createSymbolicLink(folder.root().resolve("app/in.yaml"), Path.of("../.git/config"));
    assertThat(folder.failure(() -> nameOfChild(url)))
        .contains("is not found: \"" + url + "\" " + reason);
  }

  @Test
  void theConfigsFolderIsTheProjectBeforeTheRepositoryIs() {
    folder.with("app/.cfnunit.yaml", "{}").with("child.yaml", CHILD);
    assertThat(folder.failure(() -> nameOfChild("../child.yaml")))
        .contains("is hidden or outside the project");
  }

  @Test
  void aStackThatNestsItselfIsRefused() {
    folder.with(
        "app/child.yaml",
        "Resources: {Up: {Type: AWS::CloudFormation::Stack, Properties: {TemplateURL: parent.yaml}}}");
    assertThat(folder.failure(() -> child("child.yaml", "", Inputs.none()).nestedStack("Up")))
        .contains(
            "error[circular-dependency]: app/parent.yaml nests itself: app/parent.yaml -> app/child.yaml -> app/parent.yaml");
  }

  @Test
  void tenLevelsOfTenChildrenAreRefusedAndEachFileIsParsedOnce() {
    for (int level = 0; level < 10; level++) {
      String stack =
          ": {Type: AWS::CloudFormation::Stack, Properties: {TemplateURL: l"
              + (level + 1)
              + ".yaml}}";
      folder.with(
          "l" + level + ".yaml",
          IntStream.range(0, 10)
              .mapToObj(i -> "S" + i + stack)
              .collect(joining(",", "Resources: {", "}")));
    }
    ExpandedStack root = folder.with("l10.yaml", CHILD).template("l0.yaml").resolve();
    assertThat(Core.evaluationOf(root.nestedStack("S1")).document())
        .isSameAs(Core.evaluationOf(root.nestedStack("S2")).document());
    assertThat(folder.failure(() -> descend(root)))
        .contains("the limit on the number of nested stacks (2,500 stacks) is exceeded");
  }

  private static void descend(ExpandedStack stack) {
    stack.resources().keySet().stream()
        .filter(id -> id.startsWith("S"))
        .forEach(id -> descend(stack.nestedStack(id)));
  }

  @Test
  void onlyAStackResourceOfAFileLeadsToAChild() {
    ExpandedStack parsed = Template.parse(parent("child.yaml", "")).resolve();
    assertThatThrownBy(() -> parsed.nestedStack("Net"))
        .hasMessage("Net (template:3) nests no stack: it is of type A::B::C");
    assertThatThrownBy(() -> parsed.nestedStack("Child"))
        .hasMessage(
            "the template of Child (template:4) is not found: a template that is parsed from text or a stream has no files beside it; read it from a path");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSamApplicationIsANestedStack(boolean translated) {
    folder
        .with("child.yaml", CHILD)
        .with(
            "sam.yaml",
            """
        Transform: AWS::Serverless-2016-10-31
        Resources: {App: {Type: AWS::Serverless::Application, Properties: {Location: ./child.yaml, Parameters: {Names: z}}}}
        """);
    assertThat(
            folder
                .template("sam.yaml")
                .resolve(translated ? Inputs.none().withSamTranslated() : Inputs.none())
                .nestedStack("App")
                .resources())
        .containsOnlyKeys("Rz");
  }

  @Test
  void knownExportsStandInForImports() {
    ExpandedStack exporter =
        Template.parse(
                """
        Resources: {R: {Type: A::B::C}}
        Outputs:
          A: {Value: known, Export: {Name: !Sub '${AWS::StackName}-a'}}
          B: {Value: !Ref R, Export: {Name: b}}
          C: {Value: private}
        """)
            .resolve(Inputs.none().withStackName("net"));
    ExpandedStack importer =
        Template.parse(
                """
        Parameters: {P: {Type: String}}
        Resources: {R: {Type: A::B::C, Properties: {V: [!ImportValue net-a, !ImportValue b], W: {Fn::ImportValue: !Sub '${P}-c'}}}}
        """)
            .resolve(Inputs.none().withExportsOf(exporter));
    assertThat(exporter.exports()).containsOnlyKeys("net-a", "b");
    assertThat(importer.imports()).containsExactly("net-a", "b", "${P}-c");
    assertThat(brief(importer.resource("R").property("V")))
        .isEqualTo("['known',{'Fn::ImportValue':'b'}]");
  }
}
