package io.github.cfnunit.assertions;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.assertions.internal.Expectations;
import io.github.cfnunit.assertions.internal.Expected;
import io.github.cfnunit.assertions.internal.Failure;
import io.github.cfnunit.assertions.internal.Outcome;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.shared.Core;
import io.github.cfnunit.internal.view.NodeValue;
import io.github.cfnunit.internal.view.ResourceView;
import io.github.cfnunit.model.Resource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ListAssert;
import org.opentest4j.AssertionFailedError;

/**
 * Assertions on a selection of resources. Those that speak of all of them fail on an empty
 * selection, unless {@link #allowingEmpty()} comes first.
 */
public final class ResourcesAssert extends AbstractCfnAssert<ResourcesAssert, List<Resource>> {
  private static final int NEAREST = 3;

  private final ExpandedStack stack;

  /** How the selection was narrowed, to follow "resources". */
  private final String qualifier;

  /** What to say if the selection is empty. */
  private Supplier<String> instead = () -> "";

  private boolean mayBeEmpty;

  ResourcesAssert(ExpandedStack stack, List<Resource> resources, String qualifier) {
    super(resources, ResourcesAssert.class);
    this.stack = stack;
    this.qualifier = qualifier;
  }

  /** Narrows the selection to one type. */
  public ResourcesAssert ofType(String type) {
    List<String> types = actual.stream().map(Resource::type).distinct().toList();
    return narrowed(
        resource -> resource.type().equals(type),
        " of type " + type,
        () ->
            types.isEmpty()
                ? ""
                : "The nearest types: " + Words.list(Spelling.nearest(type, types)) + ".");
  }

  /** Narrows the selection to those whose {@code Properties} match a map, matcher or text. */
  public ResourcesAssert withProperties(Object expected) {
    return matching("properties", ResourceView::properties, expected);
  }

  /** Narrows the selection to those whose whole definition matches a map, matcher or text. */
  public ResourcesAssert withDefinition(Object expected) {
    return matching("definition", ResourceView::definition, expected);
  }

  /** Lets the assertions on all resources that follow pass if there are none. */
  public ResourcesAssert allowingEmpty() {
    mayBeEmpty = true;
    return this;
  }

  /** Passes if the selection has just so many resources. */
  public ResourcesAssert hasSize(int size) {
    return verify(
        () ->
            actual.size() == size
                ? null
                : counted("to have " + Words.count(size, "resource"))
                    .comparing(Integer.toString(size), Integer.toString(actual.size())));
  }

  /** Passes if the selection has another number of resources. */
  public ResourcesAssert doesNotHaveSize(int size) {
    return verify(
        () ->
            actual.size() != size ? null : counted("not to have " + Words.count(size, "resource")));
  }

  /** Passes if there is no such resource. */
  public ResourcesAssert isEmpty() {
    return verify(() -> actual.isEmpty() ? null : counted("to have no resource"));
  }

  /**
   * Passes if there is such a resource. After {@link #withProperties} a failure shows near misses.
   */
  public ResourcesAssert isNotEmpty() {
    return verify(() -> actual.isEmpty() ? counted("to have a resource") : null);
  }

  /** Passes if each resource has any value at the path below {@code Properties}. */
  public ResourcesAssert allHaveProperty(String path) {
    return allSatisfy(resource -> resource.hasProperty(path));
  }

  /** Passes if each resource has a matching value at the path below {@code Properties}. */
  public ResourcesAssert allHaveProperty(String path, Object expected) {
    return allSatisfy(resource -> resource.hasProperty(path, expected));
  }

  /** Passes if each resource has the tag with a matching value. */
  public ResourcesAssert allHaveTag(String key, Object expected) {
    return allSatisfy(resource -> resource.hasTag(key, expected));
  }

  /** Passes if the assertions pass on each resource. A failure shows all that do not. */
  public ResourcesAssert allSatisfy(Consumer<ResourceAssert> assertions) {
    return verify(
        () -> {
          if (actual.isEmpty() && !mayBeEmpty) {
            return Failure.of(
                counted("to have a resource").message(),
                "Call allowingEmpty() first if there need be none.");
          }
          List<AssertionError> errors = new ArrayList<>();
          for (Resource resource : actual) {
            try {
              assertions.accept(ResourceAssert.of(stack, resource.logicalId()));
            } catch (AssertionError error) {
              errors.add(error);
            }
          }
          return errors.isEmpty() ? null : failedOn(errors);
        });
  }

  /** Goes on with the one resource of the selection, which must have just one. */
  public ResourceAssert single() {
    return continueWith(
        ResourceAssert.of(stack, actual.isEmpty() ? "" : actual.get(0).logicalId()),
        actual.size() == 1 ? null : counted("to have 1 resource"));
  }

  /**
   * Goes on with the logical IDs, in the order of the template, in AssertJ's own list assertion.
   */
  public ListAssert<String> logicalIds() {
    return handOver(ids(), null, Assertions::assertThat, (softly, ids) -> softly.assertThat(ids));
  }

  private Failure failedOn(List<AssertionError> errors) {
    Failure failure =
        Failure.of(
            errors.size()
                + " of "
                + Words.count(actual.size(), "resource")
                + qualifier
                + " in "
                + stack
                + " failed.",
            errors.stream().map(AssertionError::getMessage).collect(joining("\n")));
    return errors.get(0) instanceof AssertionFailedError first && first.isExpectedDefined()
        ? failure.comparing(
            first.getExpected().getStringRepresentation(),
            first.getActual().getStringRepresentation())
        : failure;
  }

  private List<String> ids() {
    return actual.stream().map(Resource::logicalId).toList();
  }

  private Failure counted(String claim) {
    return Failure.of(
        "Expecting " + stack + " " + claim + qualifier + ".",
        actual.isEmpty()
            ? "It has none."
            : "It has " + actual.size() + ": " + Words.list(ids()) + ".",
        actual.isEmpty() ? instead.get() : "");
  }

  private ResourcesAssert matching(
      String what, Function<ResourceView, NodeValue> part, Object pattern) {
    Expected expected = Expectations.ofStructure(pattern);
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    actual.forEach(
        resource ->
            outcomes.put(
                resource.logicalId(),
                Outcome.of(
                    expected, part.apply((ResourceView) resource), Core.evaluationOf(stack))));
    return narrowed(
        resource -> requireNonNull(outcomes.get(resource.logicalId())).matches(),
        " with " + what + " " + Words.shorten(expected.toString()),
        () ->
            outcomes.entrySet().stream()
                .sorted(Comparator.comparingInt(miss -> miss.getValue().cost()))
                .limit(NEAREST)
                .map(miss -> miss.getKey() + ":\n" + Failure.describe(miss.getValue(), "  "))
                .collect(joining("\n", "The nearest of " + actual.size() + ":\n", "")));
  }

  private ResourcesAssert narrowed(Predicate<Resource> test, String more, Supplier<String> ifNone) {
    ResourcesAssert next =
        new ResourcesAssert(stack, actual.stream().filter(test).toList(), qualifier + more);
    next.instead = actual.isEmpty() ? instead : ifNone;
    next.mayBeEmpty = mayBeEmpty;
    return continueWith(next, null);
  }
}
