package io.github.cfnunit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.model.Value;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTest {
  private final Value value =
      Fixtures.around("{a.b: {c: 1}, a: {d: [x, 5000000000, 1.5, true]}, u: !Ref Other}")
          .resolve()
          .resource("Subject")
          .property("Value");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      a.b.c => 1
      ['a.b'].c => 1
      a.d[0] => 'x'
      a.d[9] => absent
      a.nothing.deeper => absent
      u.anything => {'Ref':'Other'}
      """)
  void followsPaths(String path, String expected) {
    assertThat(Fixtures.brief(value.at(path))).isEqualTo(expected);
  }

  @Test
  void givesPlainJava() {
    assertThat(value.at("a.d").toJava())
        .isEqualTo(List.of("x", 5_000_000_000L, new BigDecimal("1.5"), true));
    assertThat(value.at("a.b.c").is("1")).isTrue();
  }

  @Test
  void saysWhyItCannotBeRead() {
    assertThatThrownBy(() -> value.at("u").asString())
        .hasMessage(
            "Resources.Subject.Properties.Value.u (template:19) is not a string: it is {\"Ref\":\"Other\"}, which is not known offline");
    assertThatThrownBy(() -> value.at("z").asList())
        .hasMessage(
            "Resources.Subject.Properties.Value.z (template:19) is not a list: it is absent");
    assertThatThrownBy(() -> value.at("a[x]"))
        .hasMessage(
            "the path \"a[x]\" is malformed at character 2; write it like Tags[0].Value or Labels['a.b']");
  }
}
