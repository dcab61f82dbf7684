package io.github.cfnunit.lint.internal.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand. Its options are built in code, which starts faster than reading annotations. */
interface Command {
  String name();

  CommandSpec spec();

  /** Returns the exit status. */
  int run(ParseResult call, Terminal terminal);
}
