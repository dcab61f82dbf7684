package io.github.cfnunit.lint.internal.access.network;

import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.lint.internal.access.Certainty;
import io.github.cfnunit.lint.internal.access.Remark;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;

/** A rule of a security group, inline or as a resource of its own. */
public record Ingress(NodeValue rule) {
  /** The protocols that have ports. */
  public static final List<String> PROTOCOLS = List.of("tcp", "udp");

  private static final Map<String, String> NUMBERS = Map.of("6", "tcp", "17", "udp");

  /** Returns whether it covers the port in any of the protocols, which are tcp and udp. */
  public Certainty covers(int port, Collection<String> protocols) {
    NodeValue given = rule.child("IpProtocol");
    if (given.is(-1) || (given.isKnown() && name(given).equals("all"))) {
      return Certainty.YES;
    }
    Certainty range =
        bound("FromPort", from -> from <= port).and(bound("ToPort", to -> to >= port));
    // A protocol that is not known may be -1, which has no range.
    return given.isKnown()
        ? Certainty.of(protocols.contains(name(given))).and(range)
        : doubt(given);
  }

  private static String name(NodeValue protocol) {
    String text = protocol.toString().replace("\"", "").toLowerCase(Locale.ROOT);
    return NUMBERS.getOrDefault(text, text);
  }

  private Certainty bound(String name, IntPredicate test) {
    NodeValue value = rule.child(name);
    return value.node() instanceof Scalar number && number.text().matches("-?[0-9]{1,9}")
        ? Certainty.of(value.is(-1) || test.test(Integer.parseInt(number.text())))
        : doubt(value);
  }

  private static Certainty doubt(NodeValue value) {
    Node node = value.node();
    return node == null || value.isKnown()
        ? Certainty.maybe("its " + value.path().step() + " is " + value)
        : Certainty.maybe(Remark.ofUnknown(node));
  }

  /** Returns its CidrIp or CidrIpv6, which is absent if its source is of another kind. */
  public NodeValue range() {
    NodeValue four = rule.child("CidrIp");
    return four.exists() ? four : rule.child("CidrIpv6");
  }
}
