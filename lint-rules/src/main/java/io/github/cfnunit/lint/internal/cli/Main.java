package io.github.cfnunit.lint.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cfnunit.Template;
import io.github.cfnunit.TemplateException;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.lint.Linter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The entry point of the runnable jar. */
public final class Main {
  static final int SUCCESS = 0;
  static final int FAULTY_TEMPLATE = 1;
  static final int WRONG_CALL = 2;

  private static final List<Command> COMMANDS =
      List.of(
          new PrintCommand(false),
          new PrintCommand(true),
          new LintCommand(),
          new DiffCommand(),
          new GraphCommand(),
          new RulesCommand());

  private Main() {}

  public static void main(String[] arguments) {
    if (arguments.length > 0 && arguments[0].equals("lint")) {
      warmUp();
    }
    // Every option is a string, so picocli need not load its converters for dates and SQL.
    System.setProperty("picocli.converters.excludes", ".*");
    System.exit(
        run(
            arguments,
            new Terminal(
                System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), wantsColour())));
  }

  /** Loads the parser and the validator on another core, while this one reads the arguments. */
  private static void warmUp() {
    Thread thread =
        new Thread(
            () ->
                Linter.standard()
                    .lint(
                        Template.parse(
                            "Resources: {A: {Type: 'AWS::SQS::Queue', Properties: {QueueName: !Sub a, DelaySeconds: 1}}}")));
    thread.setDaemon(true);
    thread.start();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }

  /** The launcher says whether standard output is a terminal; the JDK can tell only roughly. */
  private static boolean wantsColour() {
    String noColour = System.getenv("NO_COLOR");
    if ((noColour != null && !noColour.isEmpty()) || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    String told = System.getProperty("cfnunit.terminal");
    return told != null ? Boolean.parseBoolean(told) : isTerminal(System.console());
  }

  /** From JDK 22 on there may be a console without a terminal, and a method that says so. */
  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  static String version() {
    return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "0.0.0");
  }

  static int run(String[] arguments, Terminal terminal) {
    int status;
    try {
      status = dispatch(arguments, terminal);
    } catch (CommandLine.ParameterException e) {
      terminal.complain(e.getMessage());
      terminal
          .err()
          .println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      status = WRONG_CALL;
    } catch (TemplateException e) {
      terminal.err().println(e.getMessage());
      status = FAULTY_TEMPLATE;
    } catch (IllegalArgumentException | UncheckedIOException e) {
      terminal.complain(e.getMessage());
      status = WRONG_CALL;
    } catch (OutOfMemoryError e) {
      terminal.complain(
          "out of memory; lint fewer files at once, or raise the heap with CFNUNIT_JAVA_OPTIONS=-Xmx1g");
      status = WRONG_CALL;
    }
    terminal.out().flush();
    terminal.err().flush();
    return status;
  }

  private static int dispatch(String[] arguments, Terminal terminal) {
    CommandSpec root =
        Options.command(
            "cfnunit", "Expands, lints and compares CloudFormation templates, offline.");
    root.addOption(Options.flag("--version", "Print the version."));
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "",
            "Exit status: 0 for success, 1 when a template is at fault or diff finds a loss or a refusal, 2 for a wrong call or an unreadable path.");
    // Describing a command costs start-up time, so only the one that is called is.
    List<Command> called =
        COMMANDS.stream()
            .filter(command -> arguments.length > 0 && command.name().equals(arguments[0]))
            .toList();
    if (called.isEmpty() && arguments.length > 0 && !arguments[0].startsWith("-")) {
      throw new IllegalArgumentException(
          "there is no command "
              + arguments[0]
              + "; "
              + Spelling.suggestOrList(
                  arguments[0], COMMANDS.stream().map(Command::name).toList(), "the commands are"));
    }
    (called.isEmpty() ? COMMANDS : called)
        .forEach(command -> root.addSubcommand(command.name(), command.spec()));
    ParseResult parsed = new CommandLine(root).setExpandAtFiles(false).parseArgs(arguments);
    ParseResult call = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.hasMatchedOption("--version")) {
      terminal.out().println("cfnunit " + version());
      return SUCCESS;
    }
    if (call.isUsageHelpRequested() || called.isEmpty()) {
      boolean asked = call.isUsageHelpRequested() || parsed.isUsageHelpRequested();
      call.commandSpec()
          .commandLine()
          .usage(asked ? terminal.out() : terminal.err(), CommandLine.Help.Ansi.OFF);
      return asked ? SUCCESS : WRONG_CALL;
    }
    return called.get(0).run(call, terminal);
  }
}
