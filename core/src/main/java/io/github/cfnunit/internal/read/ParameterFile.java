package io.github.cfnunit.internal.read;

import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Null;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.tree.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads parameter values from the kinds of file that deployment tools use. */
@Shared
public final class ParameterFile {
  private static final Set<String> WRAPPER_KEYS =
      Set.of("Parameters", "Tags", "StackPolicy", "parameters", "tags", "template-file-path");

  private final Map<String, String> values = new LinkedHashMap<>();

  private ParameterFile() {}

  /** Returns the values by name. No error message holds a value, since any may be a secret. */
  public static Map<String, String> values(Document file) {
    ParameterFile reader = new ParameterFile();
    if (isLines(file.source())) {
      reader.lines(file.source());
    } else {
      reader.tree(file.data());
    }
    return reader.values;
  }

  /**
   * Returns the values in {@code Name=Value} strings that were given with an option or attribute.
   */
  public static Map<String, String> assignments(List<String> texts, String givenWith) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      String[] parts = texts.get(i).split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw new IllegalArgumentException(
            givenWith + " takes NAME=VALUE, and number " + (i + 1) + " is not of that form");
      }
      values.put(parts[0].strip(), parts[1]);
    }
    return values;
  }

  /** Whether the file is bare {@code Key=Value} lines, which YAML would fold into one string. */
  private static boolean isLines(Source source) {
    return source
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .findFirst()
        .filter(line -> line.matches("(?s)[A-Za-z0-9]+\\s*=.*"))
        .isPresent();
  }

  private void lines(Source source) {
    for (int line = 1; line <= source.lineCount(); line++) {
      Origin origin = source.span(source.lineStart(line), source.lineEnd(line));
      String text = origin.written().strip();
      if (!text.isEmpty() && !text.startsWith("#")) {
        assignment(text, origin, true);
      }
    }
  }

  private void tree(Node root) {
    if (root instanceof Sequence list) {
      list.items().forEach(this::item);
    } else if (!(root instanceof Mapping mapping)) {
      throw FileErrors.invalid(root.origin(), "a parameter file must be a list or a map");
    } else if (isWrapper(mapping)) {
      for (Entry entry : mapping.entries()) {
        if (!WRAPPER_KEYS.contains(entry.key())) {
          throw FileErrors.invalid(
              entry.origin(), "unknown key " + entry.key() + " beside the parameters");
        }
        if (entry.key().equalsIgnoreCase("parameters") && !(entry.value() instanceof Null)) {
          tree(entry.value());
        }
      }
    } else {
      mapping
          .entries()
          .forEach(entry -> put(entry.key(), text(entry.key(), entry.value()), entry.origin()));
    }
  }

  /** Whether this is a CodePipeline configuration or a Git sync deployment file. */
  private static boolean isWrapper(Mapping mapping) {
    return mapping.get("template-file-path") != null
        || mapping.entries().stream()
            .anyMatch(
                entry ->
                    WRAPPER_KEYS.contains(entry.key())
                        && Nodes.oneOrMany(entry.value()).stream()
                            .anyMatch(Mapping.class::isInstance));
  }

  private void item(Node item) {
    if (item instanceof Scalar scalar) {
      assignment(scalar.text(), item.origin(), false);
      return;
    }
    String name = item.text("ParameterKey");
    if (name == null) {
      throw FileErrors.invalid(
          item.origin(), "each item needs a ParameterKey, or the form Key=Value");
    }
    Node value =
        item.get("ResolvedValue") == null ? item.get("ParameterValue") : item.get("ResolvedValue");
    if (value == null) {
      throw FileErrors.invalid(
          item.origin(),
          name
              + " has no ParameterValue"
              + (item.get("UsePreviousValue") == null
                  ? ""
                  : "; a previous value cannot be known offline"));
    }
    put(name, text(name, value), item.origin());
  }

  private void assignment(String text, Origin origin, boolean bare) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw FileErrors.invalid(origin, "expected Key=Value");
    }
    String value = text.substring(equals + 1);
    if (bare) {
      value = value.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
    }
    put(text.substring(0, equals).strip(), value, origin);
  }

  private static String text(String name, Node value) {
    List<String> items = new ArrayList<>();
    for (Node item : Nodes.oneOrMany(value)) {
      if (!(item instanceof Scalar scalar)) {
        throw FileErrors.invalid(
            item.origin(),
            "the value of "
                + name
                + " must be a string or a list of strings; write '' for an empty one");
      }
      items.add(Document.asWritten(scalar));
    }
    return String.join(",", items);
  }

  private void put(String name, String value, Origin origin) {
    if (values.put(name, value) != null) {
      throw FileErrors.invalid(origin, name + " is given twice");
    }
  }
}
