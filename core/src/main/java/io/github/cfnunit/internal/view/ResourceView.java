package io.github.cfnunit.internal.view;

import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.model.Resource;
import io.github.cfnunit.model.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An entry of the evaluated Resources section as a {@link Resource}. */
public record ResourceView(Entry entry, UnaryOperator<Node> settle) implements Resource {
  public static ResourceView of(Entry entry) {
    return new ResourceView(entry, UnaryOperator.identity());
  }

  @Override
  public String logicalId() {
    return entry.key();
  }

  @Override
  public String type() {
    return Objects.requireNonNullElse(entry.value().text("Type"), "");
  }

  @Override
  public NodeValue property(String path) {
    return definition().child("Properties").at(path);
  }

  /** Returns the Properties, which are an empty map if the resource has none. */
  public NodeValue properties() {
    NodeValue properties = property("");
    return properties.exists()
        ? properties
        : NodeValue.of(new Mapping(List.of(), entry.origin()), properties.path());
  }

  @Override
  public NodeValue definition() {
    return new NodeValue(
        entry.value(), NodePath.of("Resources", entry.key()), entry.origin(), null, settle);
  }

  /** Returns the property that holds the tags. A few types call it, say, UserPoolTags. */
  public NodeValue tagsProperty() {
    NodeValue properties = property("");
    List<String> keys = properties.node() instanceof Mapping map ? map.keys() : List.of();
    String own = type().substring(type().lastIndexOf(':') + 1) + "Tags";
    return properties.child(
        Stream.of("Tags", own, "ResourceTags", "BackupVaultTags")
            .filter(keys::contains)
            .findFirst()
            .orElse("Tags"));
  }

  @Override
  public Map<String, Value> tags() {
    NodeValue tags = tagsProperty();
    if (tags.node() instanceof Mapping) {
      return tags.asMap();
    }
    Map<String, Value> byKey = new LinkedHashMap<>();
    for (Value tag : tags.node() instanceof Sequence ? tags.asList() : List.<Value>of()) {
      if (((NodeValue) tag).child("Key").node() instanceof Scalar key) {
        byKey.put(key.text(), tag.at("Value"));
      }
    }
    return Collections.unmodifiableMap(byKey);
  }

  /** Returns the value of a tag, which is unknown if some tags are and none of the others is it. */
  public NodeValue tag(String key) {
    NodeValue tags = tagsProperty();
    if (!(tags.node() instanceof Sequence list)) {
      return tags.child(key);
    }
    NodeValue unknown = null;
    for (Node written : list.items()) {
      // Only a tag that could be the one is settled, so that unrelated choices are not explored.
      if (!(written instanceof Call) || mayBeTag(written, key)) {
        Node item = settle.apply(written);
        NodeValue tag =
            new NodeValue(
                item, tags.path().then(list.items().indexOf(written)), item.origin(), null, settle);
        NodeValue name = tag.child("Key");
        if (name.is(key)) {
          NodeValue value = tag.child("Value");
          return value.exists()
              ? value
              : NodeValue.of(Scalar.string("", item.origin()), tag.path());
        }
        unknown = name.exists() && !name.isKnown() && !Call.isNoValue(item) ? name : unknown;
      }
    }
    return unknown != null
        ? unknown
        : new NodeValue(null, tags.path(), tags.origin(), tags, settle);
  }

  private static boolean mayBeTag(Node item, String key) {
    if (item instanceof Call call && call.ifCondition() != null) {
      return mayBeTag(call.arguments().get(1), key) || mayBeTag(call.arguments().get(2), key);
    }
    return !Call.isNoValue(item) && (item.text("Key") == null || key.equals(item.text("Key")));
  }

  @Override
  public List<String> dependsOn() {
    return Nodes.texts(entry.value().get("DependsOn"));
  }

  @Override
  public Origin location() {
    return entry.origin();
  }

  @Override
  public String toString() {
    return logicalId();
  }
}
