package io.github.cfnunit.internal.eval;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What is given from outside the template.
 *
 * @param values by parameter or pseudo parameter name
 */
public record Settings(Map<String, String> values, Map<StandIn, List<String>> standIns) {
  public static final String REGION = "AWS::Region";
  public static final String ACCOUNT = "AWS::AccountId";
  public static final String STACK_NAME = "AWS::StackName";
  public static final Settings NONE = new Settings(Map.of(), Map.of());

  public Settings withValues(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(values);
    all.putAll(more);
    return new Settings(Collections.unmodifiableMap(all), standIns);
  }

  public Settings withStandIns(Map<StandIn, List<String>> more) {
    Map<StandIn, List<String>> all = new LinkedHashMap<>(standIns);
    all.putAll(more);
    return new Settings(values, Collections.unmodifiableMap(all));
  }

  /** Returns these settings without the values whose names match. */
  public Settings without(Predicate<String> names) {
    Map<String, String> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(names);
    return new Settings(Collections.unmodifiableMap(kept), standIns);
  }

  /** Shows no value, since any may be a secret. */
  @Override
  public String toString() {
    return "values for " + values.keySet();
  }
}
