package io.github.cfnunit.assertions;

import static io.github.cfnunit.internal.fault.Words.quote;

import io.github.cfnunit.assertions.internal.Failure;
import io.github.cfnunit.assertions.internal.Relation;
import io.github.cfnunit.internal.eval.Evaluation;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.match.Expectations;
import io.github.cfnunit.internal.match.Expected;
import io.github.cfnunit.internal.match.Presence;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.internal.view.ResourceView;
import io.github.cfnunit.internal.view.ValuePath;
import io.github.cfnunit.model.Resource;
import io.github.cfnunit.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on one resource. Paths are those of {@link Value#at}, in which {@code [*]} stands for
 * every item in an assertion and for any item in its negation. Expected values may be anything that
 * {@link Match} describes. A name that the resource's type cannot have is refused.
 */
public final class ResourceAssert extends AbstractCfnAssert<ResourceAssert, Resource> {
  private static final ResourceView NOTHING =
      ResourceView.of(new Entry("", Origin.NOWHERE, new Mapping(List.of(), Origin.NOWHERE)));

  private final ResourceView resource;

  /** A resource that is not there is an empty one, on which a soft chain can go on. */
  ResourceAssert(@Nullable Resource actual) {
    super(actual, ResourceAssert.class);
    this.resource = actual == null ? NOTHING : (ResourceView) actual;
  }

  /** Passes if the resource is of the type. */
  public ResourceAssert hasType(String type) {
    return hasAttribute("Type", type);
  }

  /** Passes if the resource is of another type. */
  public ResourceAssert doesNotHaveType(String type) {
    return doesNotHaveAttribute("Type", type);
  }

  /** Passes if there is any value at the path below {@code Properties}. */
  public ResourceAssert hasProperty(String path) {
    return hasProperty(path, Match.anyValue());
  }

  /** Passes if the value at the path below {@code Properties} matches. */
  public ResourceAssert hasProperty(String path, Object expected) {
    return check(
        true, "have property " + path, resource.properties(), path, Expectations.of(expected));
  }

  /** Passes if there is no value at the path below {@code Properties}. */
  public ResourceAssert doesNotHaveProperty(String path) {
    return check(false, "have property " + path, resource.properties(), path, Presence.ANY_VALUE);
  }

  /** Passes if the value at the path below {@code Properties} is absent or does not match. */
  public ResourceAssert doesNotHaveProperty(String path, Object expected) {
    return check(
        false,
        "have this value in property " + path,
        resource.properties(),
        path,
        Expectations.of(expected));
  }

  /** Passes if {@code Properties} matches a map, a matcher, or YAML or JSON text. */
  public ResourceAssert hasProperties(Object expected) {
    return check(
        true, "have these properties", resource.properties(), "", Expectations.ofMap(expected));
  }

  /** Passes if {@code Properties} does not match. */
  public ResourceAssert doesNotHaveProperties(Object expected) {
    return check(
        false, "have these properties", resource.properties(), "", Expectations.ofMap(expected));
  }

  /** Passes if the resource has the tag, in list or map form. */
  public ResourceAssert hasTag(String key) {
    return hasTag(key, Match.anyValue());
  }

  /** Passes if the resource has the tag with a matching value. */
  public ResourceAssert hasTag(String key, Object expected) {
    Expected value = Presence.of(Expectations.of(expected));
    return verify(
        () ->
            resource.tag(key).node() != null
                ? compare(
                    true,
                    headline(true, "have tag " + quote(key)),
                    resource.tag(key),
                    ValuePath.EMPTY,
                    value)
                : Failure.of(
                    headline(true, "have tag " + quote(key)),
                    (resource.tags().isEmpty()
                            ? "It has no tags"
                            : "Its tags: " + Words.list(resource.tags().keySet()))
                        + " ("
                        + Failure.place(resource.tagsProperty().origin())
                        + ")."));
  }

  /** Passes if the resource does not have the tag. */
  public ResourceAssert doesNotHaveTag(String key) {
    return doesNotHaveTag(key, Match.anyValue());
  }

  /** Passes unless the resource has the tag with a matching value. */
  public ResourceAssert doesNotHaveTag(String key, Object expected) {
    Expected value = Presence.of(Expectations.of(expected));
    return verify(
        () ->
            resource.tag(key).node() == null
                ? null
                : compare(
                    false,
                    headline(false, "have tag " + quote(key)),
                    resource.tag(key),
                    ValuePath.EMPTY,
                    value));
  }

  /**
   * Passes if the value at a path in the definition matches: {@code UpdatePolicy}, {@code
   * CreationPolicy.ResourceSignal.Count} or {@code Condition}, for instance.
   */
  public ResourceAssert hasAttribute(String path, Object expected) {
    return check(true, "have " + path, resource.definition(), path, Expectations.of(expected));
  }

  /** Passes if the value at a path in the definition is absent or does not match. */
  public ResourceAssert doesNotHaveAttribute(String path, Object expected) {
    return check(
        false, "have this " + path, resource.definition(), path, Expectations.of(expected));
  }

  /** Passes if this is its {@code DeletionPolicy}, as written or by the service's default. */
  public ResourceAssert hasDeletionPolicy(String policy) {
    return hasAttribute("DeletionPolicy", policy);
  }

  /** Passes if the service would use another {@code DeletionPolicy}. */
  public ResourceAssert doesNotHaveDeletionPolicy(String policy) {
    return doesNotHaveAttribute("DeletionPolicy", policy);
  }

  /** Passes if this is its {@code UpdateReplacePolicy}, as written or by the service's default. */
  public ResourceAssert hasUpdateReplacePolicy(String policy) {
    return hasAttribute("UpdateReplacePolicy", policy);
  }

  /** Passes if the service would use another {@code UpdateReplacePolicy}. */
  public ResourceAssert doesNotHaveUpdateReplacePolicy(String policy) {
    return doesNotHaveAttribute("UpdateReplacePolicy", policy);
  }

  /** Passes if the value at the path below {@code Metadata} matches. */
  public ResourceAssert hasMetadata(String path, Object expected) {
    return check(
        true,
        "have metadata " + path,
        resource.definition().child("Metadata"),
        path,
        Expectations.of(expected));
  }

  /** Passes if the value at the path below {@code Metadata} is absent or does not match. */
  public ResourceAssert doesNotHaveMetadata(String path, Object expected) {
    return check(
        false,
        "have this value in metadata " + path,
        resource.definition().child("Metadata"),
        path,
        Expectations.of(expected));
  }

  /** Passes if {@code DependsOn} names the other resource. */
  public ResourceAssert dependsOn(String logicalId) {
    return relation(true, Relation.DEPENDS_ON, logicalId);
  }

  /** Passes if {@code DependsOn} does not name the other resource. */
  public ResourceAssert doesNotDependOn(String logicalId) {
    return relation(false, Relation.DEPENDS_ON, logicalId);
  }

  /**
   * Passes if a {@code Ref}, {@code Fn::GetAtt} or {@code Fn::Sub} in it uses the other resource.
   */
  public ResourceAssert refersTo(String logicalId) {
    return relation(true, Relation.REFERS_TO, logicalId);
  }

  /**
   * Passes if no {@code Ref}, {@code Fn::GetAtt} or {@code Fn::Sub} in it uses the other resource.
   */
  public ResourceAssert doesNotReferTo(String logicalId) {
    return relation(false, Relation.REFERS_TO, logicalId);
  }

  /** Goes on with the value at a path below {@code Properties}, which may be absent. */
  public ValueAssert property(String path) {
    return continueWith(new ValueAssert(resource.properties(), ValuePath.parse(path)), null);
  }

  @Override
  Resource watched() {
    return actual == null ? super.watched() : resource.strict();
  }

  @Override
  boolean mayEqual(Object other) {
    return other instanceof Resource;
  }

  private ResourceAssert relation(boolean wanted, Relation relation, String logicalId) {
    return verify(() -> relation.check(wanted, subject(), resource, logicalId));
  }

  private ResourceAssert check(
      boolean wanted, String claim, NodeValue start, String path, Expected expected) {
    return verify(
        () -> compare(wanted, headline(wanted, claim), start, ValuePath.parse(path), expected));
  }

  private String headline(boolean wanted, String claim) {
    return Failure.expecting(subject(), wanted, claim);
  }

  private String subject() {
    return resource.logicalId() + " in " + Failure.nameOf(stack());
  }

  /** To be called only within {@link #verify}, which runs only if there is a resource. */
  private Evaluation stack() {
    return resource.definition().stack();
  }
}
