package io.github.cfnunit.lint.internal.cli;

import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.lint.internal.config.Config;
import io.github.cfnunit.lint.internal.config.ConfigFile;
import io.github.cfnunit.lint.internal.report.GithubReport;
import io.github.cfnunit.lint.internal.report.JsonReport;
import io.github.cfnunit.lint.internal.report.JunitReport;
import io.github.cfnunit.lint.internal.report.SarifReport;
import io.github.cfnunit.lint.internal.report.TextReport;
import io.github.cfnunit.lint.internal.run.LintRun;
import io.github.cfnunit.lint.internal.run.LintSetup;
import io.github.cfnunit.lint.internal.run.Results;
import io.github.cfnunit.lint.model.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code lint}. */
final class LintCommand implements Command {
  private static final List<String> FORMATS = List.of("text", "json", "sarif", "junit", "github");
  private static final List<String> THRESHOLDS = List.of("error", "warning");

  @Override
  public String name() {
    return "lint";
  }

  @Override
  public CommandSpec spec() {
    return Options.addInputs(
            Options.command(
                name(), "Find what would fail a deployment, under any parameter values."))
        .addPositional(
            Options.positional(
                "0..*",
                "0..*",
                "PATH",
                "Files, folders, or - for standard input. Default: the paths in the config."))
        .addOption(Options.choice("--format", FORMATS, "The report"))
        .addOption(Options.choice("--fail-on", THRESHOLDS, "What gives exit status 1"))
        .addOption(
            Options.single(
                "--config",
                "FILE",
                "The config. Default: the nearest .cfnunit.yaml, from here upwards."))
        .addOption(Options.flag("--no-config", "Read no config."))
        .addOption(
            Options.repeatable(
                "--schemas", "PATH", "A folder, zip or file of resource provider schemas."))
        .addOption(Options.single("--baseline", "FILE", "Findings that are accepted for now."))
        .addOption(
            Options.flag(
                "--update-baseline", "Accept the findings of this run into the baseline."));
  }

  @Override
  public int run(ParseResult call, Terminal terminal) {
    String format = Options.chosen(call, "--format", FORMATS);
    LintSetup setup = new LintSetup(config(call), Core.settingsOf(Options.inputs(call)), List.of());
    List<LintRun.Target> targets = new ArrayList<>();
    for (String path :
        new LinkedHashSet<>(
            call.hasMatchedPositional(0)
                ? call.matchedPositional(0).stringValues()
                : List.<String>of())) {
      targets.addAll(
          path.equals(Terminal.STANDARD_INPUT)
              ? List.of(LintRun.Target.of(null, Core.documentOf(terminal.read(path))))
              : setup.targets(List.of(Path.of(path))));
    }
    boolean updates = call.hasMatchedOption("--update-baseline");
    Results results =
        setup.lint(call.hasMatchedPositional(0) ? targets : setup.targets(List.of()), updates);
    if (!results.templates().isEmpty()) {
      terminal
          .out()
          .print(
              switch (format) {
                case "json" -> JsonReport.of(results);
                case "sarif" -> SarifReport.of(results, Main.version());
                case "junit" -> JunitReport.of(results);
                case "github" -> GithubReport.of(results);
                default -> TextReport.of(results, terminal.colour());
              });
    }
    if (updates) {
      terminal.complain("wrote " + setup.config().baseline());
    }
    results.unreadable().forEach(terminal::complain);
    return !results.unreadable().isEmpty()
        ? Main.WRONG_CALL
        : results.passes() ? Main.SUCCESS : Main.FAULTY_TEMPLATE;
  }

  private static Config config(ParseResult call) {
    String file = Options.value(call, "--config");
    boolean none = call.hasMatchedOption("--no-config");
    if (file != null && none) {
      throw new IllegalArgumentException("--config and --no-config exclude each other");
    }
    Config config =
        none
            ? Config.NONE
            : file == null ? ConfigFile.find(Path.of("")) : ConfigFile.read(Path.of(file));
    if (call.hasMatchedOption("--fail-on")) {
      config =
          config.failingOn(
              Severity.valueOf(
                  Options.chosen(call, "--fail-on", THRESHOLDS).toUpperCase(Locale.ROOT)));
    }
    for (String location : Options.values(call, "--schemas")) {
      config = config.withSchemas(Path.of(location));
    }
    String baseline = Options.value(call, "--baseline");
    return baseline == null ? config : config.withBaseline(Path.of(baseline));
  }
}
