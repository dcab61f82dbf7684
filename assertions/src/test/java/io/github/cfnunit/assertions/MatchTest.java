package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.Match.absent;
import static io.github.cfnunit.assertions.Match.anyValue;
import static io.github.cfnunit.assertions.Match.base64;
import static io.github.cfnunit.assertions.Match.containing;
import static io.github.cfnunit.assertions.Match.containingInOrder;
import static io.github.cfnunit.assertions.Match.exactly;
import static io.github.cfnunit.assertions.Match.getAtt;
import static io.github.cfnunit.assertions.Match.importValue;
import static io.github.cfnunit.assertions.Match.inAnyOrder;
import static io.github.cfnunit.assertions.Match.inOrder;
import static io.github.cfnunit.assertions.Match.json;
import static io.github.cfnunit.assertions.Match.not;
import static io.github.cfnunit.assertions.Match.objectLike;
import static io.github.cfnunit.assertions.Match.ref;
import static io.github.cfnunit.assertions.Match.regex;
import static io.github.cfnunit.assertions.Match.satisfying;
import static io.github.cfnunit.assertions.Match.sub;
import static io.github.cfnunit.assertions.Match.yaml;
import static io.github.cfnunit.assertions.Shop.STACK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MatchTest {
  private static final Map<String, Integer> A = Map.of("a", 1);
  private static final Map<String, Integer> B = Map.of("b", 2);

  /** A property, something that matches it, and a near miss. */
  static Stream<Arguments> pairs() {
    return Stream.of(
        arguments("Count", "5", "5.0"),
        arguments("Count", 5L, 6),
        arguments("Ratio", 1.5, "1.5"),
        arguments("List[0]", A, Map.of("a", 1, "c", 3)),
        arguments("List[0]", "a: 1\nb: '2'\n", "{\"a\": 2}"),
        arguments("List[0]", exactly(Map.of("a", 1, "b", 2)), exactly(A)),
        arguments("List", exactly(List.of(objectLike(A), A, "x")), exactly(List.of(A, A, "x"))),
        arguments("List", List.of(A, A, "x"), inOrder(A, A)),
        arguments("List", inOrder(B, A, "x"), inOrder(A, B, "x")),
        arguments("List", inAnyOrder("x", A, B), inAnyOrder("x", B, B)),
        arguments("List", Set.of("x", A, B), Set.of("y", A)),
        arguments("List", containing(A, B), containing("x", "x")),
        arguments("List", containingInOrder(B, "x"), containingInOrder("x", B)),
        arguments("List[1]", Map.of("b", absent()), Map.of("a", absent())),
        arguments("List[1]", yaml("{b: null}"), yaml("{a: null}")),
        arguments("Nothing", not(anyValue()), anyValue()),
        arguments("Count", not(6), not("5")),
        arguments("Joined", regex("^arn:aws:\\$\\{Vpc}/"), regex("^aws")),
        arguments("Shared", importValue("shared"), ref("Vpc")),
        arguments("Shared", Map.of("Fn::ImportValue", regex("^sha")), importValue("other")),
        arguments(
            "Joined",
            sub("arn:${AWS::Partition}:${Vpc}/${Vpc.CidrBlock}"),
            "arn:aws:${Vpc}/${Vpc.CidrBlock}"),
        arguments(
            "Policy",
            json("Statement: [{Resource: !Sub '${Vpc}/*', Max: 3}]"),
            json("Statement: [{Resource: '/*'}]")),
        arguments(
            "Made", json(Map.of("Id", ref("Vpc"))), json(Map.of("Id", getAtt("Vpc", "VpcId")))),
        arguments("Script", base64(regex("hello$")), json(anyValue())),
        arguments(
            "Count",
            satisfying("odd", value -> value.asString().matches(".*[13579]")),
            satisfying("absent", value -> !value.exists())));
  }

  @ParameterizedTest(name = "{0}: {1}, but not {2}")
  @MethodSource("pairs")
  void tellsAMatchFromANearMiss(String path, Object match, Object miss) {
    ResourceAssert thing = assertThat(STACK).resource("Thing");
    thing.hasProperty(path, match).doesNotHaveProperty(path, miss);
    assertThat(Shop.failureOf(() -> thing.hasProperty(path, miss)))
        .hasMessageStartingWith("Expecting Thing in stack.yaml to have property " + path + ".\n");
    assertThat(Shop.failureOf(() -> thing.doesNotHaveProperty(path, match)))
        .hasMessageStartingWith("Expecting Thing in stack.yaml not to have");
  }

  @Test
  void allDifferencesAreShownTogether() {
    Shop.fails(
        () ->
            assertThat(STACK)
                .resource("Thing")
                .hasProperties(
                    Map.of(
                        "List",
                        containing(Map.of("a", 1, "b", 3), "y"),
                        "Shared",
                        ref("Vcp"),
                        "Tags",
                        exactly(Map.of()))),
        """
        Expecting Thing in stack.yaml to have these properties.
          Resources.Thing.Properties.List[0].b (stack.yaml:28)
            expected: 3
            actual:   2
          Resources.Thing.Properties.List (stack.yaml:28)
            expected: a list containing ["y"]
            actual:   [{"a":1,"b":2},{"a":1},"x"]
          Resources.Thing.Properties.Shared (stack.yaml:33)
            expected: {"Ref":"Vcp"}
            actual:   {"Fn::ImportValue":"shared"}
            hint:     no parameter or resource is named Vcp; did you mean Vpc?
          Resources.Thing.Properties.Tags.Tier (stack.yaml:27)
            expected: absent
            actual:   "private"
        """);
  }

  @Test
  void aMalformedExpectationIsTheTestsFault() {
    ResourceAssert thing = assertThat(STACK).resource("Thing");
    assertThatThrownBy(() -> thing.doesNotHaveProperty("Count", null))
        .hasMessage("an expected value cannot be null; use Match.absent()");
    assertThatThrownBy(() -> thing.doesNotHaveProperty("Tags", "a: [1\n"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("the expected value:2:1: not valid YAML");
  }
}
