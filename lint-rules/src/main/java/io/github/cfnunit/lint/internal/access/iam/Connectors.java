package io.github.cfnunit.lint.internal.access.iam;

import static java.util.Objects.requireNonNullElse;

import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Nodes;
import io.github.cfnunit.lint.internal.access.policy.PolicyDocument;
import io.github.cfnunit.lint.internal.access.stack.Member;
import io.github.cfnunit.lint.internal.access.stack.Members;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What SAM's connectors may grant in a stack that is not translated. They never deny. */
final class Connectors {
  private Connectors() {}

  /**
   * Returns a policy for each connector that may lead to the target, or anywhere if that is null.
   */
  static List<PolicyDocument> to(@Nullable Member target, Members members) {
    List<PolicyDocument> policies = new ArrayList<>();
    for (Member member :
        members.stack().transforms().serverless() ? members.all() : List.<Member>of()) {
      List<Node> ends = new ArrayList<>();
      if (member.is("AWS::Serverless::Connector")) {
        ends.addAll(member.properties("Source"));
        ends.addAll(member.properties("Destination.*"));
      }
      List<Entry> embedded = member.entry().value().entriesOf("Connectors");
      for (Entry connector : embedded) {
        Node properties =
            requireNonNullElse(connector.value().get("Properties"), connector.value());
        ends.addAll(Nodes.oneOrMany(requireNonNullElse(properties.get("Destination"), properties)));
      }
      boolean isSource = !embedded.isEmpty() && member.equals(target);
      if (isSource || ends.stream().anyMatch(end -> mayBe(end, target))) {
        policies.add(PolicyDocument.unknownGrant(Members.untranslated(member)));
      }
    }
    return policies;
  }

  private static boolean mayBe(Node end, @Nullable Member target) {
    return target == null || end.text("Id") == null || target.id().equals(end.text("Id"));
  }
}
