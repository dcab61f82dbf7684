package io.github.cfnunit.lint.internal.cli;

import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.lint.internal.diff.Outcome;
import io.github.cfnunit.lint.internal.diff.StackDiff;
import io.github.cfnunit.lint.internal.diff.report.DiffJson;
import io.github.cfnunit.lint.internal.diff.report.DiffMarkdown;
import io.github.cfnunit.lint.internal.diff.report.DiffText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code diff}. */
final class DiffCommand implements Command {
  private static final List<String> FORMATS = List.of("text", "json", "markdown");

  @Override
  public String name() {
    return "diff";
  }

  @Override
  public CommandSpec spec() {
    CommandSpec spec =
        Options.addInputs(
                Options.command(
                    name(), "Show what updating a stack would add, modify, replace and remove."))
            .addPositional(
                Options.positional(
                    "0", "1", "OLD", "The template as deployed: a file, or - for standard input."))
            .addPositional(
                Options.positional(
                    "1",
                    "1",
                    "NEW",
                    "The template to update to: a file, or - for standard input."));
    Options.addParameters(spec, "old-", " for OLD alone");
    Options.addParameters(spec, "new-", " for NEW alone");
    return Options.addStandIns(spec).addOption(Options.choice("--format", FORMATS, "The report"));
  }

  @Override
  public int run(ParseResult call, Terminal terminal) {
    String format = Options.chosen(call, "--format", FORMATS);
    String oldPath = call.matchedPositionalValue(0, "");
    String newPath = call.matchedPositionalValue(1, "");
    Template old = terminal.read(oldPath);
    Template now = newPath.equals(oldPath) ? old : terminal.read(newPath);
    Inputs common = Options.inputs(call);
    StackDiff diff =
        StackDiff.of(
            Core.evaluationOf(
                old.resolve(Options.withParameters(meantFor(old, now, common), call, "old-"))),
            Core.evaluationOf(
                now.resolve(Options.withParameters(meantFor(now, old, common), call, "new-"))));
    List<Outcome> outcomes = List.of(Outcome.of(diff));
    terminal
        .out()
        .print(
            switch (format) {
              case "json" -> DiffJson.of(outcomes, null);
              case "markdown" -> DiffMarkdown.of(outcomes);
              default -> DiffText.of(outcomes);
            });
    return outcomes.stream().anyMatch(Outcome::fails) ? Main.FAULTY_TEMPLATE : Main.SUCCESS;
  }

  /** A change may add or remove a parameter, so a shared value may be for the other side alone. */
  private static Inputs meantFor(Template template, Template other, Inputs common) {
    Set<String> foreign = new HashSet<>(Core.documentOf(other).parameterNames());
    foreign.removeAll(Core.documentOf(template).parameterNames());
    Inputs inputs = common;
    for (String name : foreign) {
      inputs = inputs.withoutParameter(name);
    }
    return inputs;
  }
}
