package io.github.cfnunit.lint.internal.diff;

import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.tree.Node;
import io.github.cfnunit.internal.tree.NodePath;
import io.github.cfnunit.lint.internal.schema.ResourceSchema;
import org.jspecify.annotations.Nullable;

/**
 * A value in a resource or output that differs.
 *
 * @param path from the definition, so it starts with an attribute such as Properties
 * @param cause a replaced resource or a NoEcho parameter, if the value is written the same
 */
@Shared
public record ValueChange(
    NodePath path,
    @Nullable Node before,
    @Nullable Node after,
    ResourceSchema.Replacement replacement,
    @Nullable String cause) {
  public boolean isProperty() {
    return path.steps().get(0).equals("Properties");
  }

  public String name() {
    return path.textFrom(isProperty() && path.steps().size() > 1 ? 1 : 0);
  }

  ValueChange with(ResourceSchema.Replacement other) {
    return new ValueChange(path, before, after, other, cause);
  }
}
