package io.github.cfnunit.lint.internal.branch;

import static java.util.Objects.requireNonNull;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.input.PseudoParameters;
import io.github.cfnunit.internal.input.Settings;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Glob;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.view.OutputView;
import io.github.cfnunit.internal.write.JsonWriter;
import io.github.cfnunit.lint.internal.config.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the templates of one side import and export, under each of their deployments. */
final class Links {
  /**
   * A name that is imported or exported.
   *
   * @param names what it could be, given that the name of the stack is not known
   * @param region is missing if it may be any
   */
  record Link(Path template, String name, Glob names, Origin origin, @Nullable String region) {
    boolean isIn(@Nullable String other) {
      return region == null || other == null || region.equals(other);
    }
  }

  final List<Link> imports = new ArrayList<>();
  final List<Link> exports = new ArrayList<>();

  Links(Side side, Stream<Path> files) {
    Set<Path> seen = new HashSet<>();
    files
        .filter(file -> seen.add(Discovery.absolute(file)) && side.hasTemplate(file))
        .forEach(file -> add(side, file));
  }

  private void add(Side side, Path template) {
    for (Layout.Scenario scenario : side.layout.scenariosFor(template)) {
      Evaluation stack =
          side.resolve(template, scenario.settings(), side.usableValuesIn(scenario.parameterFile()))
              .stack();
      Settings settings = stack.settings();

      Mapping tree = stack.template();
      for (Call call : Nodes.calls(tree)) {
        if (call.is("Fn::ImportValue")) {
          imports.add(link(template, JsonWriter.asText(call.argument()), call.origin(), settings));
        }
      }
      OutputView.exports(tree)
          .forEach((name, output) -> exports.add(link(template, name, output.origin(), settings)));
    }
  }

  static Link link(Path template, String name, Origin origin, Settings settings) {
    String text =
        settings.text(Settings.STACK_NAME) != null
            ? name
            : name.replace(
                requireNonNull(PseudoParameters.DEFAULTS.get(Settings.STACK_NAME)),
                Importers.STACK_NAME);
    Glob names = Glob.of(new Call("Fn::Sub", Scalar.string(text, origin), origin));
    return new Link(template, text, names, origin, settings.text(Settings.REGION));
  }
}
