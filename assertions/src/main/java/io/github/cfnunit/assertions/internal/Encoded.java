package io.github.cfnunit.assertions.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Null;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.tree.Sequence;
import io.github.cfnunit.internal.tree.SubText;
import io.github.cfnunit.internal.view.NodeValue;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value inside a string, as JSON or Base64. */
public record Encoded(Expected inner, boolean isJson) implements Expected {
  /** Private-use characters round a number hold the place of an unknown part during parsing. */
  private static final String OPEN = "\uE000";

  private static final String CLOSE = "\uE001";

  @Override
  public void compare(NodeValue actual, Outcome outcome) {
    Node node = actual.node();
    Node content;
    if (node instanceof Call call && call.is(isJson ? "Fn::ToJsonString" : "Fn::Base64")) {
      content = call.argument();
    } else {
      content = node == null ? null : isJson ? json(node) : base64(node);
    }
    if (content == null) {
      outcome.differ(
          actual, this, node == null ? null : "it is not " + (isJson ? "JSON" : "Base64"));
    } else {
      inner.compare(NodeValue.of(content, actual.path()), outcome);
    }
  }

  private static @Nullable Node base64(Node node) {
    try {
      return node instanceof Scalar scalar
          ? Scalar.string(
              new String(Base64.getDecoder().decode(scalar.text()), UTF_8), node.origin())
          : null;
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }

  private static @Nullable Node json(Node node) {
    if (node instanceof Mapping || node instanceof Sequence) {
      return node;
    }
    List<Node> parts = SubText.parts(node);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      text.append(parts.get(i) instanceof Scalar scalar ? scalar.text() : OPEN + i + CLOSE);
    }
    Node root = Document.parseJson("", text.toString()).root();
    return root == null ? null : restore(root, parts, node.origin());
  }

  /** Puts the unknown parts back, and gives every node the origin of the string. */
  private static Node restore(Node node, List<Node> parts, Origin origin) {
    if (node instanceof Mapping map) {
      return new Mapping(
          map.entries().stream()
              .map(entry -> new Entry(entry.key(), origin, restore(entry.value(), parts, origin)))
              .toList(),
          origin);
    }
    if (node instanceof Sequence list) {
      return new Sequence(
          list.items().stream().map(item -> restore(item, parts, origin)).toList(), origin);
    }
    if (!(node instanceof Scalar scalar)) {
      return new Null(origin);
    }
    String[] pieces = scalar.text().split("[" + OPEN + CLOSE + "]", -1);
    List<Node> items = new ArrayList<>();
    for (int i = 0; i < pieces.length; i++) {
      items.add(
          i % 2 == 1 && pieces[i].matches("[0-9]+")
              ? parts.get(Integer.parseInt(pieces[i]))
              : Scalar.string(pieces[i], origin));
    }
    return items.size() == 1
        ? scalar.at(origin)
        : new Call(
            "Fn::Join",
            Sequence.of(origin, Scalar.string("", origin), new Sequence(items, origin)),
            origin);
  }

  @Override
  public int weight() {
    return inner.weight();
  }

  @Override
  public String toString() {
    return (isJson ? "JSON of " : "Base64 of ") + inner;
  }
}
