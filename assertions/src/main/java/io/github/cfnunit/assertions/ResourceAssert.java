package io.github.cfnunit.assertions;

import static io.github.cfnunit.internal.fault.Words.quote;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.assertions.internal.Expectations;
import io.github.cfnunit.assertions.internal.Expected;
import io.github.cfnunit.assertions.internal.Failure;
import io.github.cfnunit.assertions.internal.Simple;
import io.github.cfnunit.internal.eval.context.Trace;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.internal.tree.Entry;
import io.github.cfnunit.internal.tree.Mapping;
import io.github.cfnunit.internal.tree.Origin;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.internal.view.ResourceView;
import io.github.cfnunit.model.Resource;
import io.github.cfnunit.model.Value;
import java.util.List;

/**
 * Assertions on one resource. Paths are those of {@link Value#at}, and expected values may be
 * anything that {@link Match} describes.
 */
public final class ResourceAssert extends AbstractCfnAssert<ResourceAssert, Resource> {
  private final ExpandedStack stack;
  private final ResourceView resource;

  private ResourceAssert(ExpandedStack stack, ResourceView resource) {
    super(resource, ResourceAssert.class);
    this.stack = stack;
    this.resource = resource;
  }

  /** A resource that is not there is an empty one, on which a soft chain can go on. */
  static ResourceAssert of(ExpandedStack stack, String logicalId) {
    Resource found = stack.resources().get(logicalId);
    return new ResourceAssert(
        stack,
        found == null
            ? ResourceView.of(
                new Entry(logicalId, Origin.NOWHERE, new Mapping(List.of(), Origin.NOWHERE)))
            : (ResourceView) found);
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
    return check(true, "have property " + path, resource.property(path), Expectations.of(expected));
  }

  /** Passes if there is no value at the path below {@code Properties}. */
  public ResourceAssert doesNotHaveProperty(String path) {
    return check(false, "have property " + path, resource.property(path), Simple.ANY_VALUE);
  }

  /** Passes if the value at the path below {@code Properties} is absent or does not match. */
  public ResourceAssert doesNotHaveProperty(String path, Object expected) {
    return check(
        false,
        "have this value in property " + path,
        resource.property(path),
        Expectations.of(expected));
  }

  /** Passes if {@code Properties} matches a map, a matcher, or YAML or JSON text. */
  public ResourceAssert hasProperties(Object expected) {
    return check(
        true, "have these properties", resource.properties(), Expectations.ofStructure(expected));
  }

  /** Passes if {@code Properties} does not match. */
  public ResourceAssert doesNotHaveProperties(Object expected) {
    return check(
        false, "have these properties", resource.properties(), Expectations.ofStructure(expected));
  }

  /** Passes if the resource has the tag, in list or map form. */
  public ResourceAssert hasTag(String key) {
    return hasTag(key, Match.anyValue());
  }

  /** Passes if the resource has the tag with a matching value. */
  public ResourceAssert hasTag(String key, Object expected) {
    if (!resource.tags().containsKey(key)) {
      return verify(
          () ->
              Failure.of(
                  "Expecting " + subject() + " to have tag " + quote(key) + ".",
                  (resource.tags().isEmpty()
                          ? "It has no tags"
                          : "Its tags: " + Words.list(resource.tags().keySet()))
                      + " ("
                      + Failure.place(resource.tagsProperty().origin())
                      + ")."));
    }
    return check(true, "have tag " + quote(key), resource.tag(key), Expectations.of(expected));
  }

  /** Passes if the resource does not have the tag. */
  public ResourceAssert doesNotHaveTag(String key) {
    return doesNotHaveTag(key, Match.anyValue());
  }

  /** Passes unless the resource has the tag with a matching value. */
  public ResourceAssert doesNotHaveTag(String key, Object expected) {
    return resource.tags().containsKey(key)
        ? check(false, "have tag " + quote(key), resource.tag(key), Expectations.of(expected))
        : this;
  }

  /**
   * Passes if the value at a path in the definition matches: {@code UpdatePolicy}, {@code
   * CreationPolicy.ResourceSignal.Count} or {@code Condition}, for instance.
   */
  public ResourceAssert hasAttribute(String path, Object expected) {
    return check(true, "have " + path, resource.definition().at(path), Expectations.of(expected));
  }

  /** Passes if the value at a path in the definition is absent or does not match. */
  public ResourceAssert doesNotHaveAttribute(String path, Object expected) {
    return check(
        false, "have this " + path, resource.definition().at(path), Expectations.of(expected));
  }

  /** Passes if the template gives the resource this {@code DeletionPolicy}. */
  public ResourceAssert hasDeletionPolicy(String policy) {
    return hasAttribute("DeletionPolicy", policy);
  }

  /** Passes if the template gives the resource another {@code DeletionPolicy}, or none. */
  public ResourceAssert doesNotHaveDeletionPolicy(String policy) {
    return doesNotHaveAttribute("DeletionPolicy", policy);
  }

  /** Passes if the template gives the resource this {@code UpdateReplacePolicy}. */
  public ResourceAssert hasUpdateReplacePolicy(String policy) {
    return hasAttribute("UpdateReplacePolicy", policy);
  }

  /** Passes if the template gives the resource another {@code UpdateReplacePolicy}, or none. */
  public ResourceAssert doesNotHaveUpdateReplacePolicy(String policy) {
    return doesNotHaveAttribute("UpdateReplacePolicy", policy);
  }

  /** Passes if the value at the path below {@code Metadata} matches. */
  public ResourceAssert hasMetadata(String path, Object expected) {
    return check(
        true,
        "have metadata " + path,
        resource.definition().child("Metadata").at(path),
        Expectations.of(expected));
  }

  /** Passes if the value at the path below {@code Metadata} is absent or does not match. */
  public ResourceAssert doesNotHaveMetadata(String path, Object expected) {
    return check(
        false,
        "have this value in metadata " + path,
        resource.definition().child("Metadata").at(path),
        Expectations.of(expected));
  }

  /** Passes if {@code DependsOn} names the other resource. */
  public ResourceAssert dependsOn(String logicalId) {
    return relation(true, "depend on", "DependsOn names", resource.dependsOn(), logicalId);
  }

  /** Passes if {@code DependsOn} does not name the other resource. */
  public ResourceAssert doesNotDependOn(String logicalId) {
    return relation(false, "depend on", "DependsOn names", resource.dependsOn(), logicalId);
  }

  /**
   * Passes if a {@code Ref}, {@code Fn::GetAtt} or {@code Fn::Sub} in it uses the other resource.
   */
  public ResourceAssert refersTo(String logicalId) {
    return relation(true, "refer to", "It refers to", references(), logicalId);
  }

  /**
   * Passes if no {@code Ref}, {@code Fn::GetAtt} or {@code Fn::Sub} in it uses the other resource.
   */
  public ResourceAssert doesNotReferTo(String logicalId) {
    return relation(false, "refer to", "It refers to", references(), logicalId);
  }

  /** Goes on with the value at a path below {@code Properties}, which may be absent. */
  public ValueAssert property(String path) {
    return continueWith(new ValueAssert(stack, resource.property(path)), null);
  }

  private List<String> references() {
    return Core.evaluationOf(stack).trace().references().stream()
        .filter(
            reference ->
                !reference.ordersOnly() && resource.logicalId().equals(reference.site().owner()))
        .map(Trace.Reference::target)
        .distinct()
        .toList();
  }

  private ResourceAssert relation(
      boolean wanted, String verb, String lead, List<String> targets, String logicalId) {
    return verify(
        () ->
            targets.contains(logicalId) == wanted
                ? null
                : Failure.of(
                    "Expecting "
                        + subject()
                        + (wanted ? " to " : " not to ")
                        + verb
                        + " "
                        + quote(logicalId)
                        + ".",
                    lead
                        + " "
                        + (targets.isEmpty() ? "no resource" : Words.list(targets))
                        + " ("
                        + Failure.place(resource.location())
                        + ")."));
  }

  private ResourceAssert check(boolean wanted, String claim, NodeValue value, Expected expected) {
    return compare(wanted, subject(), claim, value, expected, Core.evaluationOf(stack));
  }

  private String subject() {
    return resource.logicalId() + " in " + stack;
  }
}
