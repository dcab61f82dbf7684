package io.github.cfnunit.lint.internal.cli;

import io.github.cfnunit.lint.internal.report.RuleReference;
import io.github.cfnunit.lint.internal.rules.RuleNames;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code rules}. */
final class RulesCommand implements Command {
  @Override
  public String name() {
    return "rules";
  }

  @Override
  public CommandSpec spec() {
    return Options.command(name(), "List the lint rules, or explain one.")
        .addPositional(Options.positional("0", "0..1", "RULE", "The rule to explain."));
  }

  @Override
  public int run(ParseResult call, Terminal terminal) {
    if (!call.hasMatchedPositional(0)) {
      RuleReference.pages()
          .forEach(
              (name, page) ->
                  terminal
                      .out()
                      .printf(
                          "%-24s%-9s%s%n", name, RuleNames.builtIn().get(name), page.summary()));
      return Main.SUCCESS;
    }
    String name = call.matchedPositionalValue(0, "");
    RuleReference.Page page = RuleReference.pages().get(name);
    if (page == null) {
      throw new IllegalArgumentException(RuleNames.unknown(name));
    }
    terminal.out().print(name + "\n\n" + page.plainText());
    return Main.SUCCESS;
  }
}
