package io.github.cfnunit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.cfnunit.model.Value;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;

/** Small templates round the one thing that a test is about. */
final class Fixtures {
  static final String EXTENSIONS = "Transform: AWS::LanguageExtensions\n";

  private static final String PREAMBLE =
      EXTENSIONS
          + """
      Parameters:
        Text: {Type: String, Default: hello}
        List: {Type: CommaDelimitedList, Default: 'a, b ,c'}
        Blank: {Type: CommaDelimitedList, Default: ''}
        Open: {Type: String}
      Mappings:
        Sizes:
          dev: {Memory: 128, Names: [x, y]}
          yes: {Memory: 1}
      Conditions:
        Always: !Equals [0, '0']
        Never: !Not [!Condition Always]
      Resources:
        Other: {Type: AWS::SNS::Topic}
        Subject:
          Type: Custom::Subject
          Properties:
            Value:\s""";

  private Fixtures() {}

  static Template around(String expression) {
    return Template.parse(PREAMBLE + expression + "\n");
  }

  /** Returns what the expression resolves to, as JSON with single quotes. */
  static String valueOf(String expression, Inputs inputs) {
    return brief(around(expression).resolve(inputs).resource("Subject").property("Value"));
  }

  static String brief(Value value) {
    return value.toString().replace('"', '\'');
  }

  /** Returns each fault as "line rule: message". */
  static List<String> faultsOf(Template template, Inputs inputs) {
    return failureOf(template, inputs).faults().stream()
        .map(fault -> fault.location().line() + " " + fault.rule() + ": " + fault.message())
        .toList();
  }

  static List<String> faultsOf(String text) {
    return faultsOf(Template.parse(text), Inputs.none());
  }

  static TemplateException failureOf(Template template, Inputs inputs) {
    return assertThatExceptionOfType(TemplateException.class)
        .isThrownBy(() -> template.resolve(inputs))
        .actual();
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
