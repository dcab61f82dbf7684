package io.github.cfnunit.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import io.github.cfnunit.assertions.CfnAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.AssertionFailedError;

class EveryCombinationTest {
  @ExpandedTemplate(value = "stack.yaml", parameters = "Name=kept")
  static class Matrix {
    @ExpandedTemplate ExpandedStack field;

    @EveryCombination(
        parameters = {"Stage", "Paging"},
        regions = {"eu-west-1", "cn-north-1"})
    void runs(
        ExpandedStack stack, @ExpandedTemplate("/stack.yaml") ExpandedStack other, TestInfo test) {
      String[] inputs = ExpandedTemplateTest.echo(stack).split(" ", -1);
      assertThat(test.getDisplayName())
          .isEqualTo(
              "Stage="
                  + inputs[0]
                  + ", Paging="
                  + stack.parameters().get("Paging").asString()
                  + ", "
                  + inputs[2]);
      assertThat(inputs[1]).isEqualTo("kept");
      assertThat(field.toJson()).isEqualTo(stack.toJson());
      assertThat(other.resources()).containsOnlyKeys("AtTheRoot");
    }
  }

  @Test
  void runsEachCombinationThatTheRulesAllow() {
    Launch launch = Launch.of(Matrix.class);
    launch.passes(6);
    assertThat(launch.passed())
        .doesNotHaveDuplicates()
        .contains("Stage=prod, Paging=on, cn-north-1");
    assertThat(launch.skipped())
        .containsExactlyInAnyOrder(
            "Stage=dev, Paging=on, eu-west-1: the parameter values break rule OnlyProdPages",
            "Stage=dev, Paging=on, cn-north-1: the parameter values break rule OnlyProdPages");
  }

  @ExpandedTemplate("stack.yaml")
  static class Failing {
    @EveryCombination(parameters = "Stage", regions = "eu-west-1")
    void assertion(ExpandedStack stack) {
      CfnAssertions.assertThat(stack).resource("Echo").hasProperty("Size", "small");
    }

    @EveryCombination(parameters = "Stage")
    void exception(ExpandedStack stack) {
      Assumptions.assumeFalse(stack.resources().containsKey("Alarm"));
      stack.resource("Alarm");
    }

    @EveryCombination(regions = "cn-north-1")
    @ExpandedTemplate(parameters = "Stage=test")
    void notDeployable() {}
  }

  @Test
  void aFailureNamesTheValues() {
    Launch launch = Launch.of(Failing.class);
    assertThat(launch.failures())
        .hasSize(3)
        .containsEntry(
            "Stage=prod, eu-west-1",
            """
            With Stage=prod, eu-west-1: Expecting Echo in stack.yaml to have property Size.
              Resources.Echo.Properties.Size (stack.yaml:20)
                expected: "small"
                actual:   "large\"""")
        .containsEntry(
            "Stage=dev", "With Stage=dev: stack.yaml has no resource Alarm; the nearest are Echo");
    assertThat(launch.failures().get("cn-north-1")).startsWith("With cn-north-1: stack.yaml has ");
    assertThat(launch.results().testEvents().aborted().count()).isOne();
    assertThat(
            launch
                .results()
                .testEvents()
                .failed()
                .map(
                    event ->
                        event
                            .getRequiredPayload(TestExecutionResult.class)
                            .getThrowable()
                            .orElseThrow()))
        .filteredOn(AssertionFailedError.class::isInstance)
        .singleElement()
        .matches(
            error -> ((AssertionFailedError) error).getActual().getValue().equals("\"large\""));
  }

  @ExpandedTemplate("stack.yaml")
  static class Snapshots {
    @TempDir static Path folder;

    private static void match(ExpandedStack stack, String name) throws IOException {
      Path file = folder.resolve(name);
      synchronized (Snapshots.class) {
        if (!Files.exists(file)) {
          Files.writeString(file, stack.toYaml());
        }
      }
      CfnAssertions.assertThat(stack).matchesSnapshot(file).matchesSnapshot(file);
    }

    @EveryCombination(parameters = "Stage")
    void own(ExpandedStack stack) throws IOException {
      match(stack, stack.parameters().get("Stage").asString());
    }

    @EveryCombination(regions = {"eu-west-1", "eu-west-2"})
    void shared(ExpandedStack stack) throws IOException {
      match(Template.parse("Resources: {A: {Type: Custom::T}}").resolve(), "shared");
    }
  }

  @Test
  void aSnapshotThatCombinationsShareIsRefused() {
    Launch launch = Launch.of(Snapshots.class);
    assertThat(launch.passed()).hasSize(3).contains("Stage=dev", "Stage=prod");
    assertThat(launch.failures().values())
        .singleElement()
        .asString()
        .matches(
            "With eu-west-[12]: several combinations share the snapshot .*shared, which can hold only one stack; put the values that vary into its name");
  }

  @ExpandedTemplate("stack.yaml")
  static class Misuse {
    @EveryCombination(
        parameters = {"Stage", "Paging"},
        limit = 3)
    void tooMany() {}

    @EveryCombination(parameters = "Stag")
    void misspelt() {}

    @EveryCombination(parameters = "Name")
    void open() {}

    @EveryCombination
    void nothing() {}
  }

  @Test
  void refusesClearly() {
    assertThat(Launch.of(Misuse.class).failures())
        .containsOnly(
            Map.entry(
                "tooMany()",
                "@EveryCombination would run 4 combinations of Stage, Paging, and its limit is 3; vary less, or raise the limit"),
            Map.entry(
                "misspelt()",
                "@EveryCombination: stack.yaml has no parameter Stag; did you mean Stage?"),
            Map.entry(
                "open()",
                "@EveryCombination: parameter Name (stack.yaml:5) has no AllowedValues to run through"),
            Map.entry("nothing()", "@EveryCombination needs parameters or regions to vary"));
  }
}
