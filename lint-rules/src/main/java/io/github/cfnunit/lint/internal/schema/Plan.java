package io.github.cfnunit.lint.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.cfnunit.internal.input.Parameter;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Null;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Place;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.lint.internal.scenario.Circumstance;
import io.github.cfnunit.lint.internal.scenario.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value with all that its calls could turn into. It yields a few instances that between them show
 * every alternative once, since unrelated choices can share an instance.
 */
final class Plan {
  private final Node node;
  private final Origin place;
  private final NodePath path;
  private final Circumstance when;
  private final Expectation expected;
  private final @Nullable World world;

  /** Scalars whose spelling cannot matter, because a number or boolean is wanted. */
  private final Set<Place> typed;

  private final Map<Object, Plan> parts = new LinkedHashMap<>();
  private final List<Plan> options = new ArrayList<>();
  private int count = 1;

  private Plan(
      Node node,
      Origin place,
      NodePath path,
      Circumstance when,
      Expectation expected,
      @Nullable World world,
      Set<Place> typed) {
    this.node = node;
    this.place = place;
    this.path = path;
    this.when = when;
    this.expected = expected;
    this.world = world;
    this.typed = typed;
    if (node instanceof Call call && world != null) {
      planOptions(call, world);
    } else if (node instanceof Mapping map && !expected.isAnything()) {
      map.entries()
          .forEach(
              entry ->
                  planPart(
                      entry.key(), entry.value(), entry.origin(), expected.property(entry.key())));
    } else if (node instanceof Sequence list && !expected.isAnything()) {
      Expectation item = expected.item();
      for (int i = 0; i < list.size(); i++) {
        planPart(i, list.item(i), list.item(i).origin(), item);
      }
    } else if (node instanceof Scalar scalar
        && scalar.type() != Scalar.Type.STRING
        && !expected.isAnything()
        && !expected.allows("string")
        && (scalar.type() == Scalar.Type.BOOLEAN || scalar.text().contains("."))) {
      typed.add(scalar.origin().place());
    }
  }

  static Plan of(
      JsonSchema schema, Node value, Origin place, NodePath path, World world, Set<Place> typed) {
    return new Plan(
        value,
        place,
        path,
        Circumstance.ALWAYS,
        Expectation.of(schema, List.of(schema.root())),
        world,
        typed);
  }

  /** Plans a file that is not a template, in which there are no calls. */
  static Plan ofData(JsonSchema schema, Node data) {
    return new Plan(
        data,
        data.origin(),
        NodePath.ROOT,
        Circumstance.ALWAYS,
        Expectation.of(schema, List.of(schema.root())),
        null,
        new HashSet<>());
  }

  private void planPart(Object step, Node value, Origin at, Expectation below) {
    Plan part = new Plan(value, at, path.then(step), when, below, world, typed);
    parts.put(step, part);
    count = Math.max(count, part.count);
  }

  private void planOptions(Call call, World in) {
    boolean isIf = call.ifCondition() != null;
    boolean anyScalar = expected.takesAnyScalar();
    if (!isIf && (expected.isAnything() || (anyScalar && !mayGiveList(call, in)))) {
      return;
    }
    for (World.Alternative alternative : in.alternatives(call, path)) {
      Node value = alternative.value();
      if (isIf
          || Call.isNoValue(value)
          || !(value instanceof Call || (anyScalar && value instanceof Scalar))) {
        options.add(
            new Plan(value, place, path, when.and(alternative.when()), expected, in, typed));
      }
    }
    if (!isIf
        && !options.isEmpty()
        && options.stream().allMatch(option -> Call.isNoValue(option.node))) {
      // The key has to be there in some instance, for its name to be checked.
      options.add(new Plan(new Null(call.origin()), place, path, when, expected, in, typed));
    }
    count = Math.max(1, options.stream().mapToInt(option -> option.count).sum());
  }

  private static boolean mayGiveList(Call call, World world) {
    Parameter parameter = world.evaluation().parameters().get(call.refName());
    return call.is("Fn::FindInMap") || (parameter != null && parameter.isList());
  }

  int count() {
    return count;
  }

  Instance instance(int number) {
    int left = Math.min(number, count - 1);
    for (Plan option : options) {
      if (left < option.count) {
        return option.instance(left);
      }
      left -= option.count;
    }
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (node instanceof Scalar scalar && !(world != null && scalar.hasDynamicReference())) {
      return leaf(
          expected.coerce(world == null ? Document.asWritten(scalar) : scalar.text()), false);
    }
    if (!(node instanceof Mapping || node instanceof Sequence) || expected.isAnything()) {
      return leaf(nodes.nullNode(), world != null);
    }
    ObjectNode object = nodes.objectNode();
    ArrayNode array = nodes.arrayNode();
    Map<Object, Instance> present = new LinkedHashMap<>();
    Map<String, Circumstance> dropped = new HashMap<>();
    boolean open = false;
    for (Map.Entry<Object, Plan> each : parts.entrySet()) {
      Instance part = each.getValue().instance(left);
      String key = each.getKey().toString();
      if (Call.isNoValue(part.node())) {
        dropped.put(key, part.when());
      } else if (node instanceof Sequence) {
        present.put(array.size(), part);
        array.add(part.json());
      } else if (world != null
          && (key.startsWith("Fn::") || (key.contains("{") && part.key().pass() != null))) {
        open = true;
      } else {
        present.put(key, part);
        object.set(key, part.json());
      }
    }
    return new Instance(
        node instanceof Sequence ? array : object, node, place, path, when, present, dropped, open);
  }

  private Instance leaf(JsonNode json, boolean unknown) {
    return new Instance(json, node, place, path, when, Map.of(), Map.of(), unknown);
  }
}
