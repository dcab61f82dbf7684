package io.github.cfnunit.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.AggregateWith;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.aggregator.ArgumentsAggregator;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentSourcesTest {
  static Stream<ExpandedStack> own() {
    return Stream.of(Template.parse("Resources: {Own: {Type: Custom::T}}").resolve());
  }

  private static void isInjected(ExpandedStack stack) {
    assertThat(stack.resources()).containsOnlyKeys("Echo");
  }

  static class AsInputs implements ArgumentsAggregator {
    @Override
    public Inputs aggregateArguments(ArgumentsAccessor row, ParameterContext context) {
      return Inputs.none().withParameter("Stage", row.getString(0));
    }
  }

  @ExpandedTemplate("stack.yaml")
  static class Aggregators {
    @ParameterizedTest
    @CsvSource("Echo, Size, small")
    void accessor(ArgumentsAccessor row, ExpandedStack stack) {
      assertThat(stack.resource(row.getString(0)).property(row.getString(1)).asString())
          .isEqualTo(row.getString(2));
    }

    @ParameterizedTest
    @CsvSource("a, prod, c, d")
    void afterAnArgument(String first, ArgumentsAccessor row, ExpandedStack stack) {
      isInjected(stack);
    }

    @ParameterizedTest
    @CsvSource("prod, b, c")
    void ofOnesOwn(@AggregateWith(AsInputs.class) Inputs inputs, Template template) {
      assertThat(template.resolve(inputs).resources()).containsKey("Alarm");
    }
  }

  @Test
  void aStackMayFollowAnAggregator() {
    Launch.of(Aggregators.class).passes(3);
  }

  @ExpandedTemplate("stack.yaml")
  @ParameterizedClass
  @MethodSource("io.github.cfnunit.junit.ArgumentSourcesTest#own")
  static class ByConstructor {
    private final ExpandedStack supplied;

    ByConstructor(ExpandedStack supplied, ExpandedStack injected) {
      this.supplied = supplied;
      isInjected(injected);
    }

    @BeforeParameterizedClassInvocation
    static void before(ExpandedStack supplied) {
      assertThat(supplied.resources()).containsOnlyKeys("Own");
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    static void after(ExpandedStack injected) {
      isInjected(injected);
    }

    @Test
    void plain(ExpandedStack stack) {
      assertThat(supplied.resources()).containsOnlyKeys("Own");
      isInjected(stack);
    }

    @Nested
    @ParameterizedClass
    @MethodSource("io.github.cfnunit.junit.ArgumentSourcesTest#own")
    class Inner {
      Inner(ExpandedStack inner, ExpandedStack injected) {
        assertThat(inner.resources()).containsOnlyKeys("Own");
        isInjected(injected);
      }

      @EveryCombination(parameters = "Stage")
      void varied(ExpandedStack stack) {
        assertThat(stack.resources()).containsKey("Echo");
        assertThat(supplied.resources()).containsOnlyKeys("Own");
      }
    }
  }

  @ExpandedTemplate("stack.yaml")
  @ParameterizedClass
  @ValueSource(strings = {"Inputs", "Size"})
  static class ByField {
    @Parameter String property;
    @ExpandedTemplate ExpandedStack field;

    ByField(ExpandedStack injected) {
      isInjected(injected);
    }

    @BeforeParameterizedClassInvocation
    static void before(String property, ExpandedStack injected) {
      isInjected(injected);
    }

    @ParameterizedTest
    @ValueSource(strings = "Echo")
    void has(String id, ExpandedStack stack) {
      assertThat(stack.resource(id).property(property).exists()).isTrue();
      isInjected(field);
    }
  }

  @Test
  void aParameterizedClassTakesStacksFromItsSourceAndFromTheAnnotation() {
    Launch.of(ByConstructor.class).passes(3);
    Launch.of(ByField.class).passes(2);
  }
}
