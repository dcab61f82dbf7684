package io.github.cfnunit.lint.internal.config;

import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.input.Settings;
import io.github.cfnunit.lint.internal.rules.RuleNames;
import io.github.cfnunit.lint.internal.schema.ResourceSchemas;
import io.github.cfnunit.lint.model.Severity;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to lint.
 *
 * @param folder what globs are relative to
 * @param levels a severity by rule name, or none for a rule that is off
 */
@Shared
public record Config(
    Path folder,
    List<Path> paths,
    List<PathMatcher> excludes,
    Map<String, Optional<Severity>> levels,
    Severity failOn,
    ResourceSchemas schemas,
    @Nullable Path baseline,
    List<Scenario> scenarios) {
  public static final Config NONE =
      new Config(
          Path.of(""),
          List.of(),
          List.of(),
          Map.of(),
          Severity.ERROR,
          ResourceSchemas.BUNDLED,
          null,
          List.of());

  /** Inputs with which some templates are deployed. */
  public record Scenario(PathMatcher templates, Settings settings) {}

  public Config withLevel(String rule, Optional<Severity> level) {
    String objection = RuleNames.objection(rule);
    if (objection != null) {
      throw new IllegalArgumentException(objection);
    }
    Map<String, Optional<Severity>> all = new HashMap<>(levels);
    all.put(rule, level);
    return new Config(folder, paths, excludes, all, failOn, schemas, baseline, scenarios);
  }

  public Config failingOn(Severity severity) {
    return new Config(folder, paths, excludes, levels, severity, schemas, baseline, scenarios);
  }

  public Config withSchemas(Path location) {
    return new Config(
        folder, paths, excludes, levels, failOn, schemas.with(location), baseline, scenarios);
  }

  public Config withBaseline(Path file) {
    return new Config(folder, paths, excludes, levels, failOn, schemas, file, scenarios);
  }

  public Config withoutScenarios() {
    return new Config(folder, paths, excludes, levels, failOn, schemas, baseline, List.of());
  }

  public boolean isOff(String rule) {
    return levels.containsKey(rule) && levels.get(rule).isEmpty();
  }

  /** Returns whether the file or folder, or a folder above it, is excluded. */
  public boolean isExcluded(Path file) {
    for (Path path = excludes.isEmpty() ? null : relative(file);
        path != null;
        path = path.getParent()) {
      Path candidate = path;
      if (excludes.stream().anyMatch(glob -> glob.matches(candidate))) {
        return true;
      }
    }
    return false;
  }

  /** Returns each set of inputs that the template is deployed with; at least one. */
  public List<Settings> settingsFor(@Nullable Path template) {
    List<Settings> all =
        scenarios.stream()
            .filter(
                scenario -> template != null && scenario.templates().matches(relative(template)))
            .map(Scenario::settings)
            .toList();
    return all.isEmpty() ? List.of(Settings.NONE) : all;
  }

  private Path relative(Path file) {
    return TemplateFiles.relative(folder, file);
  }
}
