package io.github.cfnunit.internal.sam;

import io.github.cfnunit.internal.sam.form.Draft;
import io.github.cfnunit.internal.sam.form.Opaque;
import io.github.cfnunit.internal.sam.form.Values;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.write.JsonWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;

/**
 * The Definition of a state machine as SAM hands it on: JSON with sorted keys, a line at a time,
 * and a substitution for each function. Every line keeps the origin of its value.
 */
final class DefinitionText {
  private static final String INDENT = "    ";

  private final List<Node> lines = new ArrayList<>();
  private final Draft substitutions;
  private int count;

  private DefinitionText(Draft substitutions) {
    this.substitutions = substitutions;
  }

  static void write(Node definition, Draft machine) {
    Node given = machine.get("DefinitionSubstitutions");
    if (definition instanceof Call || Values.isOpen(definition) || given instanceof Call) {
      machine.put(
          "DefinitionString",
          Opaque.bySam(new Draft(definition.origin()).put("Definition", definition)));
      return;
    }
    DefinitionText text = new DefinitionText(new Draft(definition.origin()).putAll(given));
    text.write("", "", definition, "");
    machine.put("DefinitionString", Values.join("\n", text.lines, definition.origin()));
    if (!text.substitutions.isEmpty()) {
      machine.put("DefinitionSubstitutions", text.substitutions);
    }
  }

  private void write(String indent, String label, Node node, String end) {
    if (node instanceof Mapping map && !map.entries().isEmpty()) {
      line(indent + label + "{", node);
      List<Entry> entries =
          map.entries().stream().sorted(Comparator.comparing(Entry::key)).toList();
      for (int i = 0; i < entries.size(); i++) {
        write(
            indent + INDENT,
            quoted(entries.get(i).key()) + ": ",
            entries.get(i).value(),
            i + 1 < entries.size() ? "," : "");
      }
      line(indent + "}" + end, node);
    } else if (node instanceof Sequence list && list.size() > 0) {
      line(indent + label + "[", node);
      for (int i = 0; i < list.size(); i++) {
        write(indent + INDENT, "", list.item(i), i + 1 < list.size() ? "," : "");
      }
      line(indent + "]" + end, node);
    } else {
      line(indent + label + leaf(node) + end, node);
    }
  }

  private String leaf(Node node) {
    if (node instanceof Call
        || (node instanceof Scalar text
            && text.text().startsWith("{{resolve:")
            && text.text().endsWith("}}"))) {
      String name = "definition_substitution_" + ++count;
      substitutions.put(name, node);
      return quoted("${" + name + "}");
    }
    return node instanceof Scalar text && text.type() == Scalar.Type.STRING
        ? quoted(text.text())
        : JsonWriter.compact(node);
  }

  /** SAM escapes all that is not ASCII. */
  private static String quoted(String text) {
    StringBuilder json = new StringBuilder();
    for (char c : JsonWriter.compact(Scalar.string(text, Origin.NOWHERE)).toCharArray()) {
      json.append(c < 128 ? String.valueOf(c) : "\\u" + HexFormat.of().toHexDigits(c));
    }
    return json.toString();
  }

  private void line(String text, Node cause) {
    lines.add(Scalar.string(text, cause.origin()));
  }
}
