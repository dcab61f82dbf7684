package io.github.cfnunit.lint;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import io.github.cfnunit.internal.fault.Words;
import io.github.cfnunit.internal.view.ResourceView;
import io.github.cfnunit.model.Resource;
import io.github.cfnunit.model.Value;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Common parts of a {@link Policy}. None of the conditions judges a value that is unknown. */
public final class Policies {
  private Policies() {}

  /** Selects the resources of any of the types. */
  public static DescribedPredicate<Resource> areOfType(String type, String... more) {
    List<String> types = Stream.concat(Stream.of(type), Arrays.stream(more)).toList();
    return DescribedPredicate.describe(
        "are of type " + String.join(" or ", types), resource -> types.contains(resource.type()));
  }

  /** Demands any value at a path below {@code Properties}. */
  public static ArchCondition<Resource> haveProperty(String path) {
    return condition("have " + path, path, resource -> resource.property(path), null);
  }

  /** Demands a string, number or boolean at a path below {@code Properties}. */
  public static ArchCondition<Resource> haveProperty(String path, Object scalar) {
    return condition(
        "have " + path + " = " + scalar, path, resource -> resource.property(path), scalar);
  }

  /** Demands a tag, with any value. */
  public static ArchCondition<Resource> haveTag(String key) {
    return condition(
        "have the tag " + key, "tag " + key, resource -> ((ResourceView) resource).tag(key), null);
  }

  /** Demands a {@code DeletionPolicy}. */
  public static ArchCondition<Resource> haveDeletionPolicy(String policy) {
    return condition(
        "have DeletionPolicy " + policy,
        "DeletionPolicy",
        resource -> resource.definition().at("DeletionPolicy"),
        policy);
  }

  private static ArchCondition<Resource> condition(
      String description, String what, Function<Resource, Value> reader, @Nullable Object wanted) {
    return new ArchCondition<>("%s", description) {
      @Override
      public void check(Resource resource, ConditionEvents events) {
        Value value = reader.apply(resource);
        if (value.exists() && !value.isKnown()) {
          // Neither satisfied nor violated, so that it stays silent under not(...) too.
          return;
        }
        boolean satisfied = wanted == null ? value.exists() : value.is(wanted);
        String state =
            value.exists()
                ? " has " + what + " = " + Words.shorten(value.toString())
                : " has no " + what;
        events.add(new SimpleConditionEvent(value, satisfied, resource.logicalId() + state));
      }
    };
  }
}
