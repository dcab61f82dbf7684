package io.github.cfnunit.lint.internal.cli;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import io.github.cfnunit.internal.fault.Excerpt;
import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.shared.Core;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The two commands that print a template. */
record PrintCommand(boolean resolves) implements Command {
  private static final List<String> FORMATS = List.of("yaml", "json");
  private static final String TRANSLATE_SAM = "--translate-sam";
  private static final String MERGE_INCLUDES = "--merge-includes";

  @Override
  public String name() {
    return resolves ? "resolve" : "expand";
  }

  @Override
  public CommandSpec spec() {
    CommandSpec spec =
        Options.command(
            name(),
            resolves
                ? "Print what would be deployed: loops unrolled and conditions decided."
                : "Print the template with its loops unrolled, as the AWS::LanguageExtensions transform does.");
    spec.addPositional(
        Options.positional("0", "1", "TEMPLATE", "A file, or - for standard input."));
    Options.addInputs(spec)
        .addOption(Options.choice("--format", FORMATS, "The output"))
        .addOption(
            Options.flag(MERGE_INCLUDES, "Put the local files of AWS::Include in their places."));
    return resolves
        ? Options.addStandIns(spec)
            .addOption(
                Options.flag(
                    TRANSLATE_SAM, "Print what SAM makes of the AWS::Serverless resources."))
        : spec;
  }

  @Override
  public int run(ParseResult call, Terminal terminal) {
    boolean json = Options.chosen(call, "--format", FORMATS).equals("json");
    Inputs given = Options.inputs(call);
    Inputs inputs = call.hasMatchedOption(MERGE_INCLUDES) ? given.withIncludesMerged() : given;
    Template template = terminal.read(call.matchedPositionalValue(0, ""));
    if (resolves) {
      ExpandedStack stack =
          template.resolve(
              call.hasMatchedOption(TRANSLATE_SAM) ? inputs.withSamTranslated() : inputs);
      terminal.out().print(json ? stack.toJson() : stack.toYaml());
    } else {
      Template expanded = template.expand(inputs);
      terminal.out().print(json ? expanded.toJson() : expanded.toYaml());
    }
    // The service drops the first of two equal keys without a word. So does the output, but not
    // silently.
    for (Problem problem : Core.documentOf(template).problems()) {
      if (problem.is(Kind.DUPLICATE_KEY) || problem.is(Kind.DUPLICATE_LOGICAL_ID)) {
        terminal.err().println(Excerpt.of("warning", problem, UnaryOperator.identity()));
      }
    }
    return Main.SUCCESS;
  }
}
