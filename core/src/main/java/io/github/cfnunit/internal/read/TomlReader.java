package io.github.cfnunit.internal.read;

import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.tree.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * Reads TOML, for the one kind of parameter file that has it. A value has the origin of its key.
 */
public final class TomlReader {
  private final Source source;

  private TomlReader(Source source) {
    this.source = source;
  }

  /**
   * Returns the top table.
   *
   * @throws IllegalArgumentException if the text is not TOML
   */
  public static Node read(Source source) {
    TomlReader reader = new TomlReader(source);
    try {
      TomlParseResult result = Toml.parse(source.text());
      for (TomlParseError error : result.errors()) {
        // What the parser did not expect could be part of a secret.
        throw FileErrors.invalid(
            reader.originOf(error.position()),
            "not valid TOML: "
                + String.valueOf(error.getMessage())
                    .replaceFirst("(?s)^Unexpected .*, (expected )", "$1"));
      }
      return reader.node(result, source.span(0, 0));
    } catch (StackOverflowError tooDeep) {
      throw FileErrors.invalid(source.span(0, 0), "the TOML is nested too deeply");
    }
  }

  private Node node(@Nullable Object value, Origin origin) {
    if (value instanceof TomlTable table) {
      List<Entry> entries = new ArrayList<>();
      for (String key : table.keySet()) {
        Origin at = originOf(table.inputPositionOf(List.of(key)));
        entries.add(new Entry(key, at, node(table.get(List.of(key)), at)));
      }
      entries.sort(Comparator.comparing(entry -> entry.origin().place()));
      return new Mapping(entries, origin);
    }
    return value instanceof TomlArray array
        ? new Sequence(array.toList().stream().map(item -> node(item, origin)).toList(), origin)
        : Scalar.string(String.valueOf(value), origin);
  }

  private Origin originOf(@Nullable TomlPosition position) {
    int at =
        position == null
            ? 0
            : source.lineStart(Math.min(position.line(), source.lineCount()))
                + position.column()
                - 1;
    return source.span(at, at);
  }
}
