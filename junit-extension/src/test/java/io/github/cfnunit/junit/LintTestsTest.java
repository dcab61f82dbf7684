package io.github.cfnunit.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.lint.Linter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class LintTestsTest {
  static class Folder {
    @TestFactory
    Stream<DynamicTest> lint() {
      return LintTests.forTemplatesIn("src/test/resources/folder");
    }

    @TestFactory
    Stream<DynamicTest> none() {
      return LintTests.forTemplatesIn("src/main/java");
    }
  }

  @Test
  void givesATestForEachTemplateAndRefusesAFolderWithNone() {
    Launch launch = Launch.of(Folder.class);
    String faulty = Path.of("src/test/resources/folder/bad/faulty.yaml").toString();
    assertThat(launch.passed())
        .containsExactly(Path.of("src/test/resources/folder/good/other.yaml").toString());
    assertThat(launch.failures()).containsOnlyKeys(faulty, "none()");
    assertThat(launch.failures().get(faulty))
        .startsWith(
            "Expecting "
                + faulty
                + " to pass lint.\nerror[unresolved-identifier]: no resource is named B\n");
    assertThat(launch.failures().get("none()")).startsWith("no template was found");
  }

  @Test
  void writesTheBaselineOnRequest(@TempDir Path folder) {
    Linter linter = Linter.standard().withBaseline(folder.resolve("baseline.json"));
    System.setProperty("cfnunit.baseline.update", "true");
    try {
      assertThat(LintTests.forTemplatesIn("src/test/resources/folder", linter)).hasSize(2);
    } finally {
      System.clearProperty("cfnunit.baseline.update");
    }
    assertThat(linter.lint(Path.of("src/test/resources/folder")).findings()).isEmpty();
  }
}
