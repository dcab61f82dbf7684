package io.github.cfnunit.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
  private static final Path SOURCE =
      Path.of("src/test/resources/io/github/cfnunit/junit/stack.yaml");

  @TempDir Path folder;

  @ExpandedTemplate("stack.yaml")
  static class OnlyDev {
    @RepeatedTest(40)
    void dev(ExpandedStack stack) {
      assertThat(stack.resources()).containsOnlyKeys("Echo");
    }
  }

  @ExpandedTemplate("stack.yaml")
  static class BothStages {
    @EveryCombination(parameters = "Stage")
    void any(ExpandedStack stack) {
      assertThat(stack.resources()).containsKey("Echo");
    }
  }

  private Launch launch(Class<?> fixture, String key, String value) {
    return Launch.of(
        fixture,
        Map.of(
            "cfnunit.coverage.file",
            folder.resolve("lcov.info").toString(),
            "cfnunit.coverage." + key,
            value));
  }

  @Test
  void countsEveryStackOfAParallelRunOnTheTemplatesOwnLines() {
    PrintStream before = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      launch(OnlyDev.class, "enabled", "true").passes(40);
    } finally {
      System.setOut(before);
    }
    assertThat(printed.toString(UTF_8))
        .isEqualTo(
            """
        Template coverage (%s)
          %s: 40.0%% (1/2 condition values, 2/4 Fn::If branches, 0/1 loops, 1/3 resources)
            line 11: condition IsProd was never true
            line 20: Fn::If on IsProd never took its true branch
            line 22: loop Replicas never ran
            line 24: Fn::If on IsProd never took its true branch
            line 25: resource Replica${Number} was never created
            line 27: resource Alarm was never created
        """
                .formatted(folder.resolve("lcov.info"), SOURCE));
    assertThat(folder.resolve("lcov.info"))
        .hasContent(
            "TN:\nSF:"
                + SOURCE.toAbsolutePath()
                + "\n"
                + """
        BRDA:11,0,0,0 BRDA:11,0,1,40 BRDA:18,0,0,0 BRDA:18,0,1,40 BRDA:24,0,0,0 BRDA:24,0,1,40 BRF:6 BRH:3
        DA:11,40 DA:13,40 DA:18,40 DA:20,0 DA:21,40 DA:22,0 DA:24,40 DA:25,0 DA:27,0 LF:9 LH:5 end_of_record
        """
                    .replace(' ', '\n'));
  }

  @Test
  void aMinimumFailsTheRunUnlessItIsMet() {
    assertThat(launch(OnlyDev.class, "minimum", "40.1").results().allEvents().failed().list())
        .singleElement()
        .asString()
        .contains("Template coverage is below the minimum of 40.1% in " + SOURCE + " (40.0%)");
    launch(BothStages.class, "minimum", "100").passes(2);
    assertThat(launch(BothStages.class, "minimum", "most").failures().values())
        .containsOnly(
            "cfnunit.coverage.minimum must be a percentage from 0 to 100, but it is \"most\"");
  }

  @Test
  void isOffUnlessAskedFor() {
    launch(BothStages.class, "unrelated", "x").passes(2);
    assertThat(folder).isEmptyDirectory();
  }
}
