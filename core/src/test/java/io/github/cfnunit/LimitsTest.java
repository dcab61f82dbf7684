package io.github.cfnunit;

import static io.github.cfnunit.Fixtures.EXTENSIONS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The build runs these with a heap of 256 MB. */
class LimitsTest {
  private static final String HUNDRED =
      IntStream.range(0, 100).mapToObj(i -> "x" + i).toList().toString();

  private static String nest(int levels, String core, BiFunction<Integer, String, String> wrap) {
    String text = core;
    for (int level = 0; level < levels; level++) {
      text = wrap.apply(level, text);
    }
    return text;
  }

  private static String metadata(String value) {
    return EXTENSIONS + "Resources: {R: {Type: A::B::C, Metadata: {V: " + value + "}}}";
  }

  static Stream<Arguments> excesses() {
    BiFunction<Integer, String, String> loop =
        (level, body) -> "{Fn::ForEach::L%d: [I%d, %s, %s]}".formatted(level, level, HUNDRED, body);
    return Stream.<Map.Entry<String, Supplier<String>>>of(
            Map.entry("file size (5,000,000 bytes)", () -> "# x\n".repeat(1_300_000)),
            Map.entry(
                "the length of a YAML line (1,000,000 characters)",
                () -> "a: " + "x".repeat(1_000_000)),
            Map.entry("nesting (200 levels)", () -> "[".repeat(100_000)),
            Map.entry("nesting (200 levels)", () -> "a: " + "[".repeat(100_000)),
            Map.entry(
                "nesting (200 levels)",
                () ->
                    EXTENSIONS
                        + "Mappings: {M: {a: {b: !FindInMap [M, a, b]}}}\nResources: {R: {Type: A::B::C, Metadata: !FindInMap [M, a, b]}}"),
            Map.entry(
                "values in a file (500,000 values)",
                () -> "{\"a\": [" + "1,".repeat(600_000) + "1]}"),
            Map.entry(
                "alias expansion (500,000 values)",
                () ->
                    nest(
                        9,
                        "a0: &a0 x\n",
                        (level, text) ->
                            text
                                + "a%d: &a%d [%s]\n"
                                    .formatted(
                                        level + 1, level + 1, ("*a" + level + ",").repeat(10)))),
            Map.entry(
                "what loops generate (100,000 passes and keys)",
                () ->
                    EXTENSIONS
                        + "Resources: "
                        + nest(5, "{'T${I0}${I1}${I2}${I3}${I4}': {Type: A::B::C}}", loop)),
            Map.entry(
                "what loops generate (100,000 passes and keys)",
                () -> EXTENSIONS + "Resources: " + nest(5, "{}", loop)),
            Map.entry(
                "evaluation (1,000,000 values)",
                () ->
                    EXTENSIONS
                        + "Resources: "
                        + nest(
                            2,
                            "{'T${I0}${I1}': {Type: A::B::C, Metadata: {V: ["
                                + HUNDRED
                                + ","
                                + HUNDRED
                                + "]}}}",
                            loop)),
            Map.entry(
                "the length of a computed string (4,000,000 characters)",
                () ->
                    metadata(
                        nest(
                            10,
                            "x",
                            (level, inner) ->
                                "!Sub ['" + "${A}".repeat(10) + "', {A: " + inner + "}]"))),
            Map.entry(
                "all text after expansion (20,000,000 characters)",
                () ->
                    EXTENSIONS
                        + "Resources: "
                        + nest(
                            1,
                            "{'T${I0}': {Type: A::B::C, Metadata: {V: "
                                + "x".repeat(300_000)
                                + "}}}",
                            loop)),
            Map.entry(
                "the length of a computed string (4,000,000 characters)",
                () ->
                    metadata(
                        nest(
                            30,
                            "!ImportValue x",
                            (level, inner) ->
                                "!Sub ['"
                                    + "${A}".repeat(10)
                                    + "', {A: !Join ['', ["
                                    + inner
                                    + "]]}]"))),
            Map.entry(
                "all text after expansion (20,000,000 characters)",
                () ->
                    "Metadata:\n  a: &a "
                        + "x".repeat(900_000)
                        + "\n  b: ["
                        + "*a,".repeat(100)
                        + "]"),
            Map.entry(
                "all text after expansion (20,000,000 characters)",
                () ->
                    "{\"Metadata\":"
                        + "[".repeat(190)
                        + "1,".repeat(400_000)
                        + "1"
                        + "]".repeat(190)
                        + "}"),
            Map.entry(
                "the work spent on patterns (10,000,000 steps)",
                () ->
                    "Parameters: {P: {Type: String, AllowedPattern: '((((){999}){999}){999}){9}x', Default: a}}\nResources: {}"),
            Map.entry(
                "faults in one template (5,000 faults)",
                () ->
                    "Resources:\n"
                        + IntStream.range(0, 6000)
                            .mapToObj(i -> "  R" + i + ": {Type: A::B::C, DependsOn: Z}\n")
                            .collect(joining())),
            Map.entry(
                "the work spent on patterns (10,000,000 steps)",
                () ->
                    "Parameters: {P: {Type: String, AllowedPattern: '(.*a){20}', Default: "
                        + "a".repeat(60)
                        + "!}}\nResources: {}"))
        .map(each -> Arguments.of(each.getKey(), each.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("excesses")
  void refusesByName(String limit, Supplier<String> template) {
    assertThat(Fixtures.faultsOf(template.get()))
        .anyMatch(
            fault -> fault.endsWith("limit-exceeded: the limit on " + limit + " is exceeded"));
  }

  @Test
  void aGroupRepeatedThousandsOfTimesIsMatchedNotRefused() {
    Template template =
        Template.parse(
            "Parameters: {P: {Type: String, AllowedPattern: '(a|b)*', Default: "
                + "a".repeat(4096)
                + "}}\nResources: {R: {Type: A::B::C}}");
    assertThat(template.resolve().parameters().get("P").asString()).hasSize(4096);
  }

  @Test
  void aLongChainOfConditionsNeedsNoStack() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "  C%d: !Not [!Condition C%d]\n".formatted(i, i + 1))
            .collect(joining());
    ExpandedStack stack =
        Template.parse(
                "Conditions:\n"
                    + chain
                    + "  C20000: !Equals [a, a]\nResources: {R: {Type: A::B::C, Condition: C0}}")
            .resolve();
    assertThat(stack.resources()).containsOnlyKeys("R");
  }

  @Test
  void aLongCycleOfResourcesIsAbridged() {
    String ring =
        IntStream.range(0, 20_000)
            .mapToObj(
                i -> "  R%d: {Type: A::B::C, DependsOn: R%d}\n".formatted(i, (i + 1) % 20_000))
            .collect(joining());
    assertThat(Fixtures.faultsOf("Resources:\n" + ring))
        .hasSize(21)
        .element(1)
        .asString()
        .endsWith("R19 -> (19980 more) -> R0");
  }
}
