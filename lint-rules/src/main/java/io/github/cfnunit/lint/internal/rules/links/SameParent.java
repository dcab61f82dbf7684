package io.github.cfnunit.lint.internal.rules.links;

import static java.util.Objects.requireNonNull;

import io.github.cfnunit.lint.internal.rules.engine.ComparisonRule;
import io.github.cfnunit.lint.internal.rules.engine.Field;
import io.github.cfnunit.lint.internal.rules.engine.Subject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule that all which a resource joins is part of one thing, such as an API. */
abstract class SameParent extends ComparisonRule {
  private final Map<String, String> joins;
  private final Set<String> parentTypes;
  private final List<String> parentProperties;

  /**
   * Describes the parts and their parent.
   *
   * @param joins by type, the paths of the references that must agree, with spaces between them
   * @param parentProperties where a part names its parent
   */
  SameParent(
      String name,
      Map<String, String> joins,
      Set<String> parentTypes,
      List<String> parentProperties) {
    super(name, joins.keySet().toArray(String[]::new));
    this.joins = joins;
    this.parentTypes = parentTypes;
    this.parentProperties = parentProperties;
  }

  @Override
  public void check(Subject resource) {
    for (String path : requireNonNull(joins.get(resource.type())).split(" ", 0)) {
      resource.select(path).each(this::compare);
    }
  }

  private void compare(Field reference) {
    String parent = parentOf(reference);
    if (parent != null) {
      reference.claim(
          scope(reference),
          first -> {
            String other = parentOf(first);
            if (other != null && !other.equals(parent)) {
              reference
                  .report(
                      "",
                      name(reference)
                          + " belongs to "
                          + parent
                          + ", but "
                          + name(first)
                          + " to "
                          + other)
                  .related(first, "this leads to " + other);
            }
          });
    }
  }

  /** Returns what a reference shares with all those that it must agree with. */
  Object scope(Field reference) {
    return reference.owner();
  }

  private static String name(Field reference) {
    return reference.path().textFrom(3);
  }

  /** Only two resources of the template are sure to be different parents. */
  @Nullable String parentOf(Field reference) {
    Subject part = reference.target();
    if (part == null || parentTypes.contains(part.type())) {
      return part == null ? null : part.id();
    }
    for (String property : part.type().startsWith("AWS::") ? parentProperties : List.<String>of()) {
      Subject parent = part.get(property).target();
      if (parent != null && parentTypes.contains(parent.type())) {
        return parent.id();
      }
    }
    return null;
  }
}
