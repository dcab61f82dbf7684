package io.github.cfnunit.junit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.cfnunit.Template;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.read.FileErrors;
import io.github.cfnunit.internal.read.Project;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.lint.internal.config.TemplateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/**
 * A file that an annotation names.
 *
 * @param name what messages call it
 * @param address where it is, as a URL
 * @param resource its path among the resources, if it is one
 * @param test the class whose resources are looked at first
 */
record TestFile(String name, URI address, @Nullable String resource, Class<?> test) {
  private static final List<String> RESOURCE_FOLDERS =
      List.of("src/test/resources", "src/main/resources");

  /**
   * Looks beside each class in turn, then at the root of the resources, then in the file system.
   */
  static TestFile find(String path, List<Class<?>> classes) {
    Set<String> resources = new LinkedHashSet<>();
    if (!path.startsWith("/")) {
      classes.forEach(
          each -> resources.add(normalized(each.getPackageName().replace('.', '/') + "/" + path)));
    }
    resources.add(normalized(path));
    for (String resource : resources) {
      URI address = addressOf(resource, classes.get(0));
      if (address != null) {
        return new TestFile(
            resource.substring(resource.lastIndexOf('/') + 1), address, resource, classes.get(0));
      }
    }
    Path file = Path.of(path).toAbsolutePath().normalize();
    if (Files.isRegularFile(file)) {
      return new TestFile(
          TemplateFiles.relative(Path.of(""), file).toString(), file.toUri(), null, classes.get(0));
    }
    throw new ExtensionConfigurationException(
        "cannot find "
            + path
            + ". It was looked for at:\n"
            + resources.stream()
                .map(resource -> "  classpath:" + resource + "\n")
                .collect(joining())
            + "  "
            + file);
  }

  static @Nullable URI addressOf(String resource, Class<?> test) {
    URL own = test.getResource("/" + resource);
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL url = own != null || context == null ? own : context.getResource(resource);
    try {
      return url == null ? null : url.toURI();
    } catch (URISyntaxException e) {
      throw new ExtensionConfigurationException(
          "cannot read " + resource + ": " + e.getMessage(), e);
    }
  }

  /** Reads a template that can lead to the files beside it. */
  Template template() {
    return resource == null
        ? Core.templateOf(Document.read(Path.of(name)))
        : Core.templateOf(
            read(Document::read)
                .at(
                    () ->
                        new Project.Home(ResourceFiles.projectOf(this), requireNonNull(resource))));
  }

  /** Returns the {@link #sourcePath} of this file, or of one that it leads to, by its name. */
  String sourcePathOf(String other) {
    String path = resource == null ? null : normalized(resource + "/../" + other);
    URI there = path == null ? null : addressOf(path, test);
    return other.equals(name)
        ? sourcePath()
        : there != null
            ? new TestFile(other, there, path, test).sourcePath()
            : Path.of(other).toAbsolutePath().normalize().toString();
  }

  private static String normalized(String resource) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : resource.split("/", -1)) {
      if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
        steps.removeLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  <T> T read(BiFunction<String, InputStream, T> reader) {
    try {
      URLConnection connection = address.toURL().openConnection();
      // A cached jar stays open, and locked on Windows.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        return reader.apply(name, in);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
  }

  /** Returns the file that a person edits, not the copy that the build made of it. */
  private String sourcePath() {
    for (String folder : resource == null ? List.<String>of() : RESOURCE_FOLDERS) {
      Path source = Path.of(folder, resource).toAbsolutePath();
      if (Files.isRegularFile(source)) {
        return source.toString();
      }
    }
    return "file".equals(address.getScheme())
        ? Path.of(address).toString()
        : String.valueOf(resource);
  }
}
