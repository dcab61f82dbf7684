package io.github.cfnunit.lint.internal.cli;

import static io.github.cfnunit.internal.fault.Words.quote;

import io.github.cfnunit.Inputs;
import io.github.cfnunit.StandIns;
import io.github.cfnunit.internal.input.ParameterFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The options that commands share. */
final class Options {
  private Options() {}

  static CommandSpec command(String name, String description) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .description(description)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(34);
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  static PositionalParamSpec positional(
      String index, String arity, String label, String description) {
    return PositionalParamSpec.builder()
        .index(index)
        .arity(arity)
        .required(arity.equals("1"))
        .paramLabel(label)
        .type(arity.endsWith("*") ? String[].class : String.class)
        .description(description)
        .build();
  }

  static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }

  static OptionSpec single(String name, String label, String description) {
    return OptionSpec.builder(name)
        .paramLabel(label)
        .type(String.class)
        .description(description)
        .build();
  }

  static OptionSpec repeatable(String name, String label, String description) {
    return OptionSpec.builder(name)
        .paramLabel(label)
        .type(String[].class)
        .arity("1")
        .description(description + " Repeatable.")
        .build();
  }

  static OptionSpec choice(String name, List<String> values, String description) {
    return single(
        name,
        name.substring(2).toUpperCase(Locale.ROOT),
        description + ": " + String.join(", ", values) + ". The first is the default.");
  }

  static @Nullable String value(ParseResult call, String name) {
    return call.hasMatchedOption(name) ? call.matchedOption(name).stringValues().get(0) : null;
  }

  static List<String> values(ParseResult call, String name) {
    return call.hasMatchedOption(name) ? call.matchedOption(name).stringValues() : List.of();
  }

  static String chosen(ParseResult call, String name, List<String> values) {
    String value = Objects.requireNonNullElse(value(call, name), values.get(0));
    if (!values.contains(value)) {
      throw new IllegalArgumentException(
          name + " must be one of " + String.join(", ", values) + ", but it is " + quote(value));
    }
    return value;
  }

  static CommandSpec addInputs(CommandSpec spec) {
    return addParameters(spec, "", "")
        .addOption(single("--region", "REGION", "The region. Default: us-east-1; for lint, any."))
        .addOption(
            single("--account-id", "ID", "The account. Default: 123456789012; for lint, any."))
        .addOption(
            single(
                "--stack-name",
                "NAME",
                "The name of the stack. Default: test-stack; for lint, any."));
  }

  static CommandSpec addParameters(CommandSpec spec, String prefix, String scope) {
    return spec.addOption(
            repeatable(
                "--" + prefix + "parameter",
                "NAME=VALUE",
                "A parameter value" + scope + ". It overrides files."))
        .addOption(
            repeatable(
                "--" + prefix + "parameter-file",
                "FILE",
                "A file of parameter values" + scope + "."));
  }

  static CommandSpec addStandIns(CommandSpec spec) {
    return spec.addOption(
        repeatable("--stand-in-file", "FILE", "Values for imports, attributes and the like."));
  }

  static Inputs inputs(ParseResult call) {
    Inputs inputs = withParameters(Inputs.none(), call, "");
    for (String region : values(call, "--region")) {
      inputs = inputs.withRegion(region);
    }
    for (String account : values(call, "--account-id")) {
      inputs = inputs.withAccountId(account);
    }
    for (String name : values(call, "--stack-name")) {
      inputs = inputs.withStackName(name);
    }
    for (String file : values(call, "--stand-in-file")) {
      inputs = inputs.withStandIns(StandIns.read(Path.of(file)));
    }
    return inputs;
  }

  static Inputs withParameters(Inputs start, ParseResult call, String prefix) {
    Inputs inputs = start;
    for (String file : values(call, "--" + prefix + "parameter-file")) {
      inputs = inputs.withParameterFile(Path.of(file));
    }
    return inputs.withParameters(
        ParameterFile.assignments(
            values(call, "--" + prefix + "parameter"), "--" + prefix + "parameter"));
  }
}
