package io.github.cfnunit;

import static io.github.cfnunit.Fixtures.faultsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.model.Fault;
import java.io.ByteArrayInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  private static final String YAML =
      "Description: café 😀\nResources:\n  R:\n    Type: A::B::C\n    Properties: {A: é😀, B: !Ref Typo}\n";
  private static final String JSON =
      "{\"Resources\": {\n\t\"R\": {\"Type\": \"A::B::C\",\n\n\n\t\"Properties\": {\"é😀\": 12345, \"B\": {\"Ref\": \"Typo\"}}}}}\n";

  private static Template of(byte[] bytes) {
    return Template.read("t", new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void placesAreTheSameInEveryEncodingAndLineEnding(String charset, boolean mark) {
    for (String end : List.of("\n", "\r\n", "\r", "\t\n", " \t \r\n")) {
      Map.of(YAML, "t:5:28", JSON, "t:5:35")
          .forEach(
              (text, place) -> {
                Template template =
                    of(
                        ((mark ? "\uFEFF" : "") + text.replace("\n", end))
                            .getBytes(Charset.forName(charset)));
                assertThat(Fixtures.failureOf(template, Inputs.none()).faults())
                    .singleElement()
                    .extracting(Fault::location)
                    .hasToString(place);
              });
    }
  }

  @Test
  void aLegacyCodePageIsNamedNotGuessed() {
    TemplateException failure =
        Fixtures.failureOf(
            of("Resources:\n  café: x".getBytes(StandardCharsets.ISO_8859_1)), Inputs.none());
    assertThat(failure.faults().get(0)).hasToString("t:2:6: syntax: byte 0xE9 is not valid UTF-8");
    assertThat(failure.faults().get(0).help())
        .contains("the file may be in a legacy code page such as Windows-1252; save it as UTF-8");
  }

  @Test
  void tabsInsideScalarsSurviveWhileStrayOnesGo() {
    Template template =
        Template.parse("A:\t!Sub\t'a\tb'\t\n\t\nB: |\t\n  x\t\n  \ty\nC: c\td\t# note\n");
    assertThat(template.toJson().replaceAll("\\s", ""))
        .isEqualTo("{\"A\":{\"Fn::Sub\":\"a\\tb\"},\"B\":\"x\\t\\n\\ty\\n\",\"C\":\"c\\td\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      yes => true
      Off => false
      N => 'N'
      2010-09-09 => '2010-09-09'
      1.10 => 1.10
      012 => 10
      019 => '019'
      0x1F => 31
      1:30 => 90
      1_000 => 1000
      1e3 => '1e3'
      .5 => 0.5
      '012' => '012'
      !!str 5 => '5'
      [&a x, *a] => ['x','x']
      {<<: [{a: 1, b: 1}, {a: 2, c: 2}], b: 3} => {'b':3,'a':1,'c':2}
      """)
  void readsYamlOnePointOne(String written, String read) {
    assertThat(Fixtures.valueOf(written, Inputs.none())).isEqualTo(read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      `` => 1 syntax: the file is empty
      `# only a comment` => 1 syntax: the file is empty
      a: 1|---|b: 2 => 3 syntax: the file holds more than one YAML document
      a:|\tb: 1 => 2 syntax: not valid YAML: a tab cannot be used for indentation
      a: [1|b: 2 => 2 syntax: not valid YAML: expected ',' or ']', but got :, while parsing a flow sequence that starts on line 1
      a: *x => 1 syntax: not valid YAML: this alias has no finished anchor before it
      a: &x [*x] => 1 syntax: not valid YAML: this alias has no finished anchor before it
      a: {{resolve:ssm:x}} => 1 syntax: a key must be a plain string, not a function, list or map
      a: !!binary eA== => 1 syntax: CloudFormation does not support the YAML tag !!binary
      a: x\1y => 1 syntax: not valid YAML: the character U+0001 is not allowed
      {"a": 1,|,} => 2 syntax: not valid JSON: Unexpected character (','): was expecting double-quote to start field name
      {"a": [1| => 2 syntax: not valid JSON: Unexpected end-of-input: expected close marker for Array
      {"a": 1}|{} => 2 syntax: not valid JSON: there is more after the end of the document
      {|// note|"a": 1} => 2 syntax: not valid JSON: JSON has no comments
      // note|{"a": 1} => 1 syntax: not valid JSON: JSON has no comments
      a: 1|b:\u00A02|c: 3 => 2 syntax: not valid YAML: the colon is followed by a no-break space
      """)
  void refuses(String text, String fault) {
    assertThat(faultsOf(text.replace('|', '\n'))).containsExactly(fault);
  }

  @Test
  void aMarkdownFenceIsNamed() {
    assertThat(faultsOf("```yaml\na: 1\n```"))
        .containsExactly("1 syntax: not valid YAML: this is a Markdown code fence");
  }

  @Test
  void documentMarkersAroundOneDocumentAreFine() {
    assertThat(
            Template.parse("---\nResources: {R: {Type: A::B::C}}\n...\n---\n")
                .resolve()
                .resources())
        .containsOnlyKeys("R");
  }

  @Test
  void aMissingFileIsNamed() {
    assertThatThrownBy(() -> Template.read(Path.of("nowhere.yaml")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("cannot read nowhere.yaml: no such file or folder");
  }

  @Test
  void aVariableInABlockScalarIsLocatedOnItsOwnLine() {
    assertThat(
            faultsOf(
                "Resources:\n  R:\n    Type: A::B::C\n    Metadata:\n      A: !Sub |\n        one\n        two ${Typo}\n"))
        .containsExactly("7 unresolved-identifier: no parameter or resource is named Typo");
  }
}
