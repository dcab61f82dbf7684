package io.github.cfnunit.assertions;

import static io.github.cfnunit.assertions.CfnAssertions.assertThat;
import static io.github.cfnunit.assertions.Shop.fails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
  /** Users have stored files like this. It must keep opening as it is. */
  private static final String FORMAT_ONE =
      """
      # CfnUnit snapshot, format 1
      Resources:
        A:
          Type: Custom::T
        B:
          Properties:
            K: 1
            L: 2
            M: 3
            Name: '007'
          Type: Custom::T
      """;

  private final ExpandedStack stack =
      Template.parse(
              "t.yaml",
              "Resources: {B: {Type: Custom::T, Properties: {Name: '007', M: 3, L: 2, K: 1}}, A: {Type: Custom::T}}")
          .resolve();
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("new/s.yaml");
  }

  private void store(String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  @Test
  void aMissingOneFailsAndIsWrittenOnlyOnRequest() {
    fails(
        () -> assertThat(stack).matchesSnapshot(file),
        "Expecting t.yaml to match the snapshot "
            + file
            + ", which does not exist.\nRun with -Dcfnunit.snapshots.update=true to write it.");
    assertThat(file).doesNotExist();
    System.setProperty("cfnunit.snapshots.update", "true");
    try {
      assertThat(stack).matchesSnapshot(file);
    } finally {
      System.clearProperty("cfnunit.snapshots.update");
    }
    assertThat(file).hasContent(FORMAT_ONE);
    assertThat(file.getParent().toFile().list()).containsExactly("s.yaml");
  }

  @Test
  void onlyContentCounts() throws IOException {
    store(FORMAT_ONE.replace("\n", "\r\n").replace("'", "\""));
    assertThat(stack).matchesSnapshot(file);
  }

  @Test
  void aDifferenceIsADiffUnderItsKeys() throws IOException {
    store(FORMAT_ONE.replace("007", "008"));
    fails(
        () -> assertThat(stack).matchesSnapshot(file),
        """
        Expecting t.yaml to match the snapshot %s.
        --- snapshot
        +++ actual
        @@ Resources.B.Properties
               L: 2
               M: 3
        -      Name: '008'
        +      Name: '007'
             Type: Custom::T
        If the change is meant, run with -Dcfnunit.snapshots.update=true.
        """
            .formatted(file));
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    store(FORMAT_ONE.replace("format 1", "format 2"));
    assertThatThrownBy(() -> assertThat(stack).matchesSnapshot(file))
        .hasMessage(
            file + ":1:1: this snapshot has format 2, and this release of CfnUnit reads format 1");
  }
}
