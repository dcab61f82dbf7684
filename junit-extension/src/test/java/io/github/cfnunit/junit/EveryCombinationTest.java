package io.github.cfnunit.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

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
