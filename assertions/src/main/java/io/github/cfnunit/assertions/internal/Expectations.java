package io.github.cfnunit.assertions.internal;

import io.github.cfnunit.internal.Hatch;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.view.NodeValue;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns what a test passes as an expected value into an {@link Expected}. */
public final class Expectations {
  private Expectations() {}

  public static Expected of(@Nullable Object value) {
    if (value != null && Hatch.open(value) instanceof Expected expected) {
      return expected;
    }
    if (value instanceof NodeValue other) {
      return other.node() == null ? Simple.ABSENT : of(other.node());
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Expected> entries = new TreeMap<>();
      map.forEach((key, each) -> entries.put(String.valueOf(key), of(each)));
      return new MapLike(entries);
    }
    if (value instanceof Object[] items) {
      return of(Arrays.asList(items));
    }
    if (value instanceof Collection<?> items) {
      return new ListLike(
          items.stream().map(Expectations::of).toList(),
          items instanceof Set ? ListLike.Fit.ANY_ORDER : ListLike.Fit.IN_ORDER);
    }
    if (value instanceof CharSequence || value instanceof Enum || value instanceof Character) {
      return new ScalarLike(value.toString(), Scalar.Type.STRING);
    }
    if (value instanceof Number || value instanceof Boolean) {
      return new ScalarLike(
          value.toString(), value instanceof Number ? Scalar.Type.NUMBER : Scalar.Type.BOOLEAN);
    }
    throw new IllegalArgumentException(
        value == null
            ? "an expected value cannot be null; use Match.absent()"
            : "an expected value is a string, number, boolean, map, list or Match, not a "
                + value.getClass().getName());
  }

  /** Like {@link #of}, where a string can only be meant as YAML or JSON. */
  public static Expected ofStructure(Object value) {
    return value instanceof String text ? parse(text) : of(value);
  }

  public static Expected parse(String text) {
    return of(Document.parse("the expected value", text).data());
  }

  public static Expected of(Node node) {
    Call call = Call.from(node);
    if (call != null) {
      return new CallLike(call);
    }
    if (node instanceof Mapping map) {
      Map<String, Expected> entries = new LinkedHashMap<>();
      map.entries().forEach(entry -> entries.put(entry.key(), of(entry.value())));
      return new MapLike(entries);
    }
    if (node instanceof Sequence list) {
      return new ListLike(
          list.items().stream().map(Expectations::of).toList(), ListLike.Fit.IN_ORDER);
    }
    return node instanceof Scalar scalar
        ? new ScalarLike(scalar.text(), scalar.type())
        : Simple.ABSENT;
  }
}
