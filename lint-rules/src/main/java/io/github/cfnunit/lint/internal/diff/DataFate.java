package io.github.cfnunit.lint.internal.diff;

import io.github.cfnunit.internal.tree.Call;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.Scalar;
import io.github.cfnunit.internal.view.ResourceView;
import io.github.cfnunit.lint.internal.schema.ResourceSchema;
import io.github.cfnunit.lint.internal.schema.ResourceSchemas;
import org.jspecify.annotations.Nullable;

/** What becomes of the data of a resource that is removed or replaced. */
final class DataFate {
  private DataFate() {}

  /** RDS clusters, and instances outside a cluster, take a snapshot unless told otherwise. */
  static ResourceChange.Data onRemoval(Entry resource) {
    String type = ResourceView.of(resource).type();
    boolean snapshots =
        type.equals("AWS::RDS::DBCluster")
            || (type.equals("AWS::RDS::DBInstance")
                && !ResourceView.of(resource).property("DBClusterIdentifier").exists());
    Node policy = resource.value().get("DeletionPolicy");
    return of(
        resource,
        policy == null && snapshots ? Scalar.string("Snapshot", resource.origin()) : policy,
        true);
  }

  /** Returns what becomes of the data when the resource goes, certainly or not, under a policy. */
  static ResourceChange.Data of(Entry resource, @Nullable Node policy, boolean certain) {
    ResourceSchema schema = ResourceSchemas.BUNDLED.of(ResourceView.of(resource).type());
    if (schema == null
        ? !ResourceView.of(resource).type().equals("AWS::Serverless::SimpleTable")
        : !schema.stateful()) {
      return ResourceChange.Data.UNTOUCHED;
    }
    String text = policy instanceof Scalar scalar ? scalar.text() : "";
    if (text.startsWith("Retain") || text.equals("Snapshot")) {
      return text.equals("Snapshot") ? ResourceChange.Data.SNAPSHOT : ResourceChange.Data.RETAINED;
    }
    return certain && !(policy instanceof Call)
        ? ResourceChange.Data.LOST
        : ResourceChange.Data.MAY_BE_LOST;
  }
}
