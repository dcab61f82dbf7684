package io.github.cfnunit.lint.internal.rules;

import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Problem;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Glob;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.tree.SubText;
import io.github.cfnunit.lint.internal.scenario.World;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds parameters, mappings and conditions that nothing uses. It reads the template as written, so
 * that a use counts whatever the parameters are, and a computed name uses all that it could be.
 */
final class UnusedDeclarations {
  private static final class Uses {
    final Set<String> names = new HashSet<>();
    final Set<Glob> patterns = new HashSet<>();

    void add(Node name) {
      if (name instanceof Scalar scalar && !scalar.text().contains("{")) {
        names.add(scalar.text());
      } else {
        patterns.add(
            Glob.of(name instanceof Scalar ? new Call("Fn::Sub", name, name.origin()) : name));
      }
    }

    boolean has(String name) {
      return names.contains(name) || patterns.stream().anyMatch(pattern -> pattern.matches(name));
    }
  }

  private final Uses parameters = new Uses();
  private final Uses mappings = new Uses();
  private final Uses conditions = new Uses();
  private boolean hasMacro;

  private UnusedDeclarations() {}

  static void check(World world) {
    Evaluation evaluation = world.evaluation();
    Node root = evaluation.document().root();
    // What a faulty template leaves unused is most often what the fault meant to use.
    if (root == null
        || !world.values().isEmpty()
        || evaluation.transforms().custom()
        || evaluation.template().entries().isEmpty()
        || evaluation.problems().stream()
            .anyMatch(
                problem ->
                    problem.is(Kind.UNRESOLVED_IDENTIFIER)
                        || problem.is(Kind.UNREPLACED_PLACEHOLDER)
                        || (problem.is(Kind.INVALID_FUNCTION)
                            && problem.reach() == Problem.Reach.ANYWHERE))) {
      return;
    }
    UnusedDeclarations uses = new UnusedDeclarations();
    Nodes.walk(root, uses::note);
    if (!uses.hasMacro) {
      report(world, root, "Parameters", "parameter", uses.parameters);
      report(world, root, "Mappings", "mapping", uses.mappings);
      report(world, root, "Conditions", "condition", uses.conditions);
    }
  }

  private void note(Node node) {
    for (Entry entry : node instanceof Mapping map ? map.entries() : List.<Entry>of()) {
      Node value = entry.value();
      Node first = value instanceof Sequence list && list.size() > 0 ? list.item(0) : value;
      hasMacro |= Call.isMacro(entry.key());
      switch (entry.key()) {
        case "Ref", "Fn::ValueOf" -> parameters.add(first);
        case "Fn::RefAll", "Fn::ValueOfAll" -> parameters.patterns.add(Glob.ANY);
        case "Fn::FindInMap" -> mappings.add(first);
        case "Fn::If" -> conditions.add(first);
        case "Condition" -> {
          if (value instanceof Scalar || Call.from(value) != null) {
            conditions.add(value);
          }
        }
        case "Fn::Sub" -> {
          if (first instanceof Scalar text) {
            SubText.parse(text.text()).stream()
                .filter(SubText.Piece::isVariable)
                .forEach(piece -> parameters.names.add(piece.text()));
          } else {
            parameters.patterns.add(Glob.ANY);
          }
        }
        default -> {}
      }
    }
  }

  private static void report(World world, Node root, String section, String what, Uses uses) {
    for (Entry entry : root.entriesOf(section)) {
      if (!entry.isLoop() && !uses.has(entry.key())) {
        world.report(
            Kind.UNUSED_DECLARATION
                .at(
                    entry.origin(),
                    NodePath.of(section, entry.key()),
                    what + " " + entry.key() + " is never used")
                .withHelp("remove it"));
      }
    }
  }
}
