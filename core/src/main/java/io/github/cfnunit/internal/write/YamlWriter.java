package io.github.cfnunit.internal.write;

import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;

/** Prints YAML, with long forms only and quotes round any string that a reader might change. */
public final class YamlWriter {
  private static final Pattern NOT_A_STRING =
      Pattern.compile(
          "(?i)|~|null|y|n|yes|no|on|off|true|false|<<|=|[-+]?\\.(inf|nan)|[-+.]?[0-9][0-9a-fox_.:+\\-tz ]*|[-+]?\\.[0-9_]*");

  /** Line breaks other than \n, which a reader would turn into \n outside double quotes. */
  private static final Pattern NEEDS_ESCAPES =
      Pattern.compile("[\\r\\t\\x85\\u2028\\u2029\\uFEFF]");

  private final Emitter emitter;

  private YamlWriter(Emitter emitter) {
    this.emitter = emitter;
  }

  public static String print(Node node) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    Emitter emitter = new Emitter(text, options);
    try {
      emitter.emit(new StreamStartEvent(null, null));
      emitter.emit(new DocumentStartEvent(null, null, false, null, null));
      new YamlWriter(emitter).write(node);
      emitter.emit(new DocumentEndEvent(null, null, false));
      emitter.emit(new StreamEndEvent(null, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Prints with the keys in alphabetical order, so that two prints can be compared. */
  public static String printSorted(Node node) {
    return print(Nodes.sorted(node));
  }

  private void write(Node node) throws IOException {
    if (node instanceof Scalar scalar) {
      if (scalar.type() == Scalar.Type.STRING) {
        string(scalar.text());
      } else {
        scalar(withYamlExponent(scalar), ScalarStyle.PLAIN);
      }
    } else if (node instanceof Sequence list) {
      emitter.emit(new SequenceStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
      for (Node item : list.items()) {
        write(item);
      }
      emitter.emit(new SequenceEndEvent(null, null));
    } else if (node instanceof Mapping mapping) {
      emitter.emit(new MappingStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
      for (Entry entry : mapping.entries()) {
        string(entry.key());
        write(entry.value());
      }
      emitter.emit(new MappingEndEvent(null, null));
    } else if (node instanceof Call call) {
      write(call.asMapping());
    } else {
      scalar("null", ScalarStyle.PLAIN);
    }
  }

  /** JSON's 1e3 is a string in YAML 1.1, which wants 1.0e+3. */
  private static String withYamlExponent(Scalar scalar) {
    String text = scalar.text();
    return scalar.type() == Scalar.Type.NUMBER && (text.contains("e") || text.contains("E"))
        ? text.replaceFirst("^(-?\\d+)([eE])", "$1.0$2").replaceFirst("([eE])(\\d)", "$1+$2")
        : text;
  }

  private void string(String text) throws IOException {
    ScalarStyle style = ScalarStyle.PLAIN;
    if (NEEDS_ESCAPES.matcher(text).find()) {
      style = ScalarStyle.DOUBLE_QUOTED;
    } else if (text.contains("\n")) {
      style = ScalarStyle.LITERAL;
    } else if (NOT_A_STRING.matcher(text).matches()) {
      style = ScalarStyle.SINGLE_QUOTED;
    }
    scalar(text, style);
  }

  private void scalar(String text, ScalarStyle style) throws IOException {
    emitter.emit(
        new ScalarEvent(null, null, new ImplicitTuple(true, true), text, null, null, style));
  }
}
