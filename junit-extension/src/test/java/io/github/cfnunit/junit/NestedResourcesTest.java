package io.github.cfnunit.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NestedResourcesTest {
  private static final Path SOURCES = Path.of("src/test/resources/family");

  abstract static class Family {
    @Test
    void leadsToItsChildren(ExpandedStack stack) {
      for (String id : List.of("ByPath", "ByUrl")) {
        assertThat(stack.nestedStack(id)).hasToString("stacks/leaf.yaml");
        assertThat(stack.nestedStack(id).resource("Jobs").location())
            .hasToString("stacks/part.yaml:1:1");
      }
    }
  }

  @ExpandedTemplate(value = "family/parent.yaml", mergeIncludes = true)
  static class InAFolder extends Family {}

  @ExpandedTemplate(value = "zipped/parent.yaml", mergeIncludes = true)
  static class InAJar extends Family {}

  @Test
  void coverageGoesIntoChildrenAndIncludes(@TempDir Path folder) {
    Path lcov = folder.resolve("lcov.info");
    Launch.of(
            InAFolder.class,
            Map.of("cfnunit.coverage.enabled", "true", "cfnunit.coverage.file", lcov.toString()))
        .passes(1);
    assertThat(lcov)
        .content()
        .contains(
            "SF:"
                + SOURCES.resolve("stacks/part.yaml").toAbsolutePath()
                + "\nBRF:0\nBRH:0\nDA:1,2\n");
  }

  @Test
  void findsChildrenInAJar(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("test templates.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("parent.yaml", "stacks/leaf.yaml", "stacks/part.yaml")) {
        out.putNextEntry(new ZipEntry("zipped/" + name));
        Files.copy(SOURCES.resolve(name), out);
      }
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      Launch.of(InAJar.class).passes(1);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
