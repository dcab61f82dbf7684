package io.github.cfnunit.lint.internal.config;

import static java.util.Objects.requireNonNull;

import io.github.cfnunit.Inputs;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.read.FileErrors;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.lint.internal.rules.RuleNames;
import io.github.cfnunit.lint.internal.schema.JsonSchema;
import io.github.cfnunit.lint.internal.schema.ResourceSchemas;
import io.github.cfnunit.lint.model.Severity;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;

/** Finds and reads the config file. */
public final class ConfigFile {
  private static final List<String> NAMES =
      List.of(".cfnunit.yaml", ".cfnunit.yml", ".cfnunit.json");

  private ConfigFile() {}

  /** Returns the config in the folder or the nearest one above it, if there is any. */
  public static Config find(Path start) {
    for (Path folder = start.toAbsolutePath(); folder != null; folder = folder.getParent()) {
      List<Path> found = NAMES.stream().map(folder::resolve).filter(Files::exists).toList();
      if (found.size() > 1) {
        throw new IllegalArgumentException(
            "there are two config files, " + found.get(0) + " and " + found.get(1) + "; keep one");
      }
      if (!found.isEmpty()) {
        return read(TemplateFiles.relative(Path.of(""), found.get(0)));
      }
    }
    return Config.NONE;
  }

  public static Config read(Path file) {
    Node root =
        JsonSchema.resource(ConfigFile.class, "config.schema.json")
            .require(Document.read(file), "the config");
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    List<Config.Scenario> scenarios = new ArrayList<>();
    Nodes.oneOrMany(root.get("templates"))
        .forEach(template -> scenarios.addAll(scenarios(folder, template)));
    Config config =
        new Config(
            folder,
            Nodes.oneOrMany(root.get("paths")).stream()
                .map(path -> at(path, text -> resolve(folder, text)))
                .toList(),
            Nodes.oneOrMany(root.get("exclude")).stream()
                .map(glob -> at(glob, ConfigFile::glob))
                .toList(),
            Map.of(),
            "warning".equals(root.text("failOn")) ? Severity.WARNING : Severity.ERROR,
            ResourceSchemas.BUNDLED,
            root.get("baseline") instanceof Scalar baseline
                ? at(baseline, text -> resolve(folder, text))
                : null,
            scenarios);
    for (Entry rule : root.entriesOf("rules")) {
      String level = Document.asWritten((Scalar) rule.value());
      String objection = RuleNames.objection(rule.key());
      if (objection != null) {
        throw FileErrors.invalid(rule.origin(), objection);
      }
      config =
          config.withLevel(
              rule.key(),
              level.equals("off")
                  ? Optional.empty()
                  : Optional.of(Severity.valueOf(level.toUpperCase(Locale.ROOT))));
    }
    for (Node location : Nodes.oneOrMany(root.get("schemas"))) {
      Config before = config;
      config = at(location, text -> before.withSchemas(resolve(folder, text)));
    }
    return config;
  }

  private static List<Config.Scenario> scenarios(Path folder, Node template) {
    Node path = requireNonNull(template.get("path"));
    PathMatcher matcher =
        at(
            path,
            text -> {
              if (text.chars().noneMatch(c -> "*?[{".indexOf(c) >= 0)
                  && !Files.isRegularFile(resolve(folder, text))) {
                throw new IllegalArgumentException("there is no template at " + text);
              }
              return glob(text);
            });
    Inputs common =
        template.get("region") instanceof Scalar region
            ? at(region, Inputs.none()::withRegion)
            : Inputs.none();
    List<Inputs> all =
        Nodes.oneOrMany(template.get("parameterFiles")).stream()
            .map(file -> at(file, text -> common.withParameterFile(resolve(folder, text))))
            .toList();
    return (all.isEmpty() ? List.of(common) : all)
        .stream().map(inputs -> new Config.Scenario(matcher, Core.settingsOf(inputs))).toList();
  }

  private static Path resolve(Path folder, String text) {
    return folder.resolve(text).normalize();
  }

  /** As in Git, "**&#47;" also matches no folder at all. */
  private static PathMatcher glob(String text) {
    return FileSystems.getDefault()
        .getPathMatcher(
            "glob:"
                + text.replaceFirst("^\\./", "").replaceFirst("/$", "").replace("**/", "{,**/}"));
  }

  /** Uses a scalar, and puts its place in front of whatever goes wrong. */
  private static <T> T at(Node scalar, Function<String, T> use) {
    try {
      return use.apply(Document.asWritten((Scalar) scalar));
    } catch (PatternSyntaxException e) {
      throw FileErrors.invalid(scalar.origin(), "this is not a valid glob: " + e.getDescription());
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw FileErrors.invalid(scalar.origin(), String.valueOf(e.getMessage()));
    }
  }
}
