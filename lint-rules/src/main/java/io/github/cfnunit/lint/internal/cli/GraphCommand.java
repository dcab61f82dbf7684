package io.github.cfnunit.lint.internal.cli;

import io.github.cfnunit.Inputs;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.lint.internal.diff.Resolution;
import io.github.cfnunit.lint.internal.graph.Dot;
import io.github.cfnunit.lint.internal.graph.Graph;
import io.github.cfnunit.lint.internal.graph.Mermaid;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code graph}. */
final class GraphCommand implements Command {
  private static final List<String> FORMATS = List.of("mermaid", "dot");

  @Override
  public String name() {
    return "graph";
  }

  @Override
  public CommandSpec spec() {
    CommandSpec spec =
        Options.command(name(), "Draw the resources that would be deployed, and their references.")
            .addPositional(
                Options.positional("0", "1", "TEMPLATE", "A file, or - for standard input."));
    return Options.addStandIns(Options.addInputs(spec))
        .addOption(Options.choice("--format", FORMATS, "The output"));
  }

  @Override
  public int run(ParseResult call, Terminal terminal) {
    boolean dot = Options.chosen(call, "--format", FORMATS).equals("dot");
    Inputs inputs = Options.inputs(call);
    Resolution template =
        Resolution.of(
            Core.documentOf(terminal.read(call.matchedPositionalValue(0, ""))),
            Core.settingsOf(inputs));
    if (!template.faults().isEmpty()) {
      terminal.err().println(template.complaint(template.faults()));
      return Main.FAULTY_TEMPLATE;
    }
    Graph graph = Graph.of(template.stack());
    terminal.out().print(dot ? Dot.of(graph) : Mermaid.of(graph));
    return Main.SUCCESS;
  }
}
