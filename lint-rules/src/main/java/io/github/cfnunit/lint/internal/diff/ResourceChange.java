package io.github.cfnunit.lint.internal.diff;

import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.tree.Origin;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What an update does to one resource.
 *
 * @param origin in the new template, or in the old one if the resource is removed
 */
@Shared
public record ResourceChange(
    String logicalId,
    String type,
    Action action,
    Data data,
    @Nullable String renamedTo,
    Origin origin,
    List<ValueChange> changes) {
  /** What happens to the resource, the gravest first. */
  public enum Action {
    REMOVED,
    REPLACED,
    MAY_BE_REPLACED,
    MODIFIED,
    ADDED;

    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** What happens to the data of a stateful resource, the gravest first. */
  public enum Data {
    LOST("its data would be lost"),
    MAY_BE_LOST("its data may be lost"),
    SNAPSHOT("a snapshot of its data would be kept"),
    RETAINED("the old resource would be retained, outside the stack"),
    UNTOUCHED("");

    private final String words;

    Data(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }
}
