package io.github.cfnunit;

import static io.github.cfnunit.Fixtures.brief;
import static io.github.cfnunit.Fixtures.failureOf;
import static io.github.cfnunit.Fixtures.stream;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterFilesTest {
  private static final Template TEMPLATE =
      Template.parse(
          """
      Parameters:
        Name: {Type: String, Default: none}
        Note: {Type: String, Default: none}
        Stored: {Type: 'AWS::SSM::Parameter::Value<String>', Default: /usual}
      Resources:
        R: {Type: A::B::C, Properties: {V: [!Ref Name, !Ref Note, !Ref Stored]}}
      """);

  private static final String ENVIRONMENTS =
      """
      version = 0.1
      [dev.deploy.parameters]
      parameter_overrides = "Name=d"
      [prod.deploy.parameters]
      parameter_overrides = "Name=p"
      [bare.deploy.parameters]
      stack_name = "shop"
      """;

  private static String valuesFrom(String name, String text) {
    return valuesWith(Inputs.none().withParameterFile(name, stream(text.replace("\\n", "\n"))));
  }

  private static String valuesWith(Inputs inputs) {
    return brief(TEMPLATE.resolve(inputs).resource("R").property("V"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      [{ParameterKey: Name, ParameterValue: /a}, {ParameterKey: Stored, ParameterValue: /b}] => ['/a','none',{'Ref':'Stored'}]
      [{ParameterKey: Stored, ParameterValue: /b, ResolvedValue: /c}] => ['none','none','/c']
      [{ParameterKey: Stored, ParameterValue: ami-1, ResolvedValue: ''}] => ['none','none','ami-1']
      [Stored=/b] => ['none','none',{'Ref':'Stored'}]
      {Parameters: {Stored: /b}} => ['none','none',{'Ref':'Stored'}]
      {template-file-path: t.yaml, parameters: {Stored: /b}} => ['none','none',{'Ref':'Stored'}]
      {Stored: /b} => ['none','none','/b']
      Stored=/b => ['none','none','/b']
      """)
  void aDeploymentGivesAStoredParameterItsKey(String file, String values) {
    assertThat(valuesFrom("p", file)).isEqualTo(values);
  }

  @Test
  void aKeyIsNoValueForALoop() {
    Template looped =
        Template.parse(
            """
        Transform: AWS::LanguageExtensions
        Parameters: {Names: {Type: 'AWS::SSM::Parameter::Value<List<String>>'}}
        Resources: {'Fn::ForEach::L': [X, !Ref Names, {'R${X}': {Type: A::B::C}}]}
        """);
    assertThat(failureOf(looped, Inputs.none().withParameterFile("p", stream("[Names=/a/b]"))))
        .hasMessageContainingAll(
            "parameter Names has no value, and Fn::ForEach::L needs it",
            "the value given only names an entry in Parameter Store; supply it with");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      {"StackName": "s", "TemplateBody": "x", "Tags": [], "Parameters": [{"ParameterKey": "Name", "ParameterValue": "a"}]} => ['a','none',{'Ref':'Stored'}]
      {"StackName": "s", "Capabilities": ["CAPABILITY_IAM"]} => ['none','none',{'Ref':'Stored'}]
      version = 0.1\\n[default.deploy.parameters]\\nparameter_overrides = "Name=\\"a b\\" Note=007 Stored=/b" => ['a b','007',{'Ref':'Stored'}]
      [default.global.parameters]\\nparameter_overrides = ["Name=a=b", "ParameterKey=Note,ParameterValue='c d'"] => ['a=b','c d',{'Ref':'Stored'}]
      [default.global.parameters]\\nparameter_overrides = "Name=a"\\n[default.deploy.parameters]\\nparameter_overrides = 'Note=b\\ c Name=""' => ['','b c',{'Ref':'Stored'}]
      [prod.deploy.parameters]\\nparameter_overrides = "Name=only" => ['only','none',{'Ref':'Stored'}]
      {version: 0.1, default: {deploy: {parameters: {parameter_overrides: [Name=a, {Note: [x, y]}]}}}} => ['a','x,y',{'Ref':'Stored'}]
      """)
  void readsTheInputOfTheAwsAndSamCommandLines(String file, String values) {
    assertThat(valuesFrom("p", file)).isEqualTo(values);
  }

  @Test
  void theNameOfASamConfigPicksAnEnvironment(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("samconfig.toml"), ENVIRONMENTS);
    assertThat(valuesWith(Inputs.none().withParameterFile(folder.resolve("samconfig.toml#prod"))))
        .startsWith("['p',");
    assertThat(valuesFrom("samconfig.toml#bare", ENVIRONMENTS)).startsWith("['none',");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      s.toml => ENVIRONMENTS => s.toml:1:1: the environments dev, prod each have parameter_overrides; choose one by adding #dev to the name of the file
      s.toml#prd => ENVIRONMENTS => s.toml:1:1: there is no environment prd; did you mean prod?
      s.yaml#prod => {Name: a} => s.yaml:1:1: only a samconfig has environments such as #prod
      s.toml => [default.deploy.parameters]\\nparameter_overrides = "Name=my secret" => s.toml:2:1: word number 2 of parameter_overrides is not of the form Key=Value; put a value that has spaces in quotes
      s.toml => [default.deploy.parameters]\\nparameter_overrides = "file://p.yaml" => s.toml:2:1: parameter_overrides names another file; give that one as the parameter file
      s.toml => [default.deploy.parameters]\\nparameter_overrides = "Name=a Name=b" => s.toml:2:1: Name is given twice
      s.toml => a = secret => s.toml:1:5: not valid TOML: expected a value
      """)
  void refusesASamConfigWithoutShowingItsValues(String name, String file, String message) {
    assertThatThrownBy(() -> valuesFrom(name, file.replace("ENVIRONMENTS", ENVIRONMENTS)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      s.toml => default.deploy.parameters.parameter_overrides = "A=Zoë" => s.toml:1:54: byte 0xEB is not valid UTF-8
      lines => A=Zoë => lines:1:5: byte 0xEB is not valid UTF-8
      s.toml => '' => s.toml:1:1: the file is empty
      """)
  void refusesWhatIsEmptyOrInALegacyCodePage(String name, String file, String message) {
    byte[] bytes = file.getBytes(ISO_8859_1);
    assertThatThrownBy(() -> Inputs.none().withParameterFile(name, new ByteArrayInputStream(bytes)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }
}
