package io.github.cfnunit.internal.view;

import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.write.JsonWriter;
import io.github.cfnunit.model.Location;
import io.github.cfnunit.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A node as a {@link Value}.
 *
 * @param node is missing if there is nothing at this place
 * @param parent for a missing node, the nearest value above it that exists
 * @param settle picks one value for a call that could have several, or leaves it unknown
 */
public record NodeValue(
    @Nullable Node node,
    NodePath path,
    Origin origin,
    @Nullable NodeValue parent,
    UnaryOperator<Node> settle)
    implements Value {
  public static NodeValue of(Node node, NodePath path) {
    return new NodeValue(node, path, node.origin(), null, UnaryOperator.identity());
  }

  /** Returns the value under a key, or at an index. */
  public NodeValue child(Object step) {
    if (node instanceof Call) {
      return this;
    }
    Node child = null;
    if (node instanceof Sequence list && step instanceof Integer index) {
      List<Node> items = items(list);
      child = index < items.size() ? items.get(index) : null;
    } else if (node instanceof Mapping mapping) {
      Node written = mapping.get(step.toString());
      child = written == null ? openEnd(mapping) : settle.apply(written);
    }
    if (child == null || Call.isNoValue(child)) {
      return new NodeValue(null, path.then(step), origin, parent == null ? this : parent, settle);
    }
    return new NodeValue(child, path.then(step), child.origin(), null, settle);
  }

  /** A key that a macro may add is unknown, not absent. */
  private static @Nullable Node openEnd(Mapping mapping) {
    return mapping.entries().stream()
        .filter(entry -> Call.isMacro(entry.key()))
        .map(entry -> new Call(entry.key(), entry.value(), entry.origin()))
        .findFirst()
        .orElse(null);
  }

  private List<Node> items(Sequence list) {
    return list.items().stream().map(settle).filter(item -> !Call.isNoValue(item)).toList();
  }

  @Override
  public NodeValue at(String text) {
    List<ValuePath.Step> steps = ValuePath.parse(text);
    NodeValue value = this;
    int next = 0;
    while (next < steps.size()) {
      Object step = steps.get(next++).value();
      String dotted = step.toString();
      // The longest run of bare keys that is itself a key wins.
      for (int end = next;
          end < steps.size() && steps.get(end - 1).isBare() && steps.get(end).isBare();
          end++) {
        dotted += "." + steps.get(end).value();
        if (value.node != null && value.node.get(dotted) != null) {
          step = dotted;
          next = end + 1;
        }
      }
      value = value.child(step);
    }
    return value;
  }

  @Override
  public boolean exists() {
    return node != null;
  }

  @Override
  public boolean isKnown() {
    return node != null
        && !(node instanceof Call)
        && !(node instanceof Scalar scalar && scalar.hasDynamicReference());
  }

  @Override
  public boolean is(Object scalar) {
    return node instanceof Scalar actual && actual.text().equals(scalar.toString());
  }

  @Override
  public String asString() {
    if (node instanceof Scalar scalar) {
      return scalar.text();
    }
    throw not("a string");
  }

  @Override
  public List<Value> asList() {
    if (!(node instanceof Sequence list)) {
      throw not("a list");
    }
    List<Value> values = new ArrayList<>();
    for (Node item : items(list)) {
      values.add(new NodeValue(item, path.then(values.size()), item.origin(), null, settle));
    }
    return Collections.unmodifiableList(values);
  }

  @Override
  public Map<String, Value> asMap() {
    if (!(node instanceof Mapping mapping)) {
      throw not("a map");
    }
    Map<String, Value> values = new LinkedHashMap<>();
    for (Entry entry : mapping.entries()) {
      Node value = settle.apply(entry.value());
      if (!Call.isNoValue(value)) {
        values.put(
            entry.key(),
            new NodeValue(value, path.then(entry.key()), value.origin(), null, settle));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public Object toJava() {
    if (node instanceof Scalar scalar) {
      return scalarToJava(scalar);
    }
    if (node instanceof Sequence) {
      return asList().stream().map(Value::toJava).toList();
    }
    if (node instanceof Call call) {
      return Map.of(call.function(), of(call.argument(), path).toJava());
    }
    if (!(node instanceof Mapping)) {
      throw not("a value");
    }
    Map<String, Object> map = new LinkedHashMap<>();
    asMap().forEach((key, value) -> map.put(key, value.toJava()));
    return Collections.unmodifiableMap(map);
  }

  private static Object scalarToJava(Scalar scalar) {
    BigDecimal number = scalar.type() == Scalar.Type.NUMBER ? Scalar.number(scalar.text()) : null;
    if (number == null) {
      return scalar.type() == Scalar.Type.BOOLEAN ? Boolean.valueOf(scalar.text()) : scalar.text();
    }
    int bits = number.scale() == 0 ? number.toBigInteger().bitLength() : Long.SIZE;
    if (bits < Integer.SIZE) {
      return number.intValue();
    }
    return bits < Long.SIZE ? Long.valueOf(number.longValue()) : number;
  }

  @Override
  public Location location() {
    return origin;
  }

  private IllegalStateException not(String expected) {
    String message = path + " (" + origin.fileAndLine() + ") is not " + expected + ": it is ";
    return node instanceof Call
        ? new UnknownValueException(message + this + ", which is not known offline")
        : new IllegalStateException(message + (node == null ? "absent" : Words.describe(node)));
  }

  @Override
  public String toString() {
    return node == null ? "absent" : JsonWriter.compact(node);
  }
}
