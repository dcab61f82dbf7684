package io.github.cfnunit.lint.internal.rules;

import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.fault.Kind;
import io.github.cfnunit.internal.fault.Spelling;
import io.github.cfnunit.lint.model.Severity;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of the built-in rules and their default severities. */
@Shared
public final class RuleNames {
  public static final String POLICY_PREFIX = "policy/";

  private static final Map<String, Severity> BUILT_IN = new LinkedHashMap<>();

  static {
    for (Kind kind : Kind.values()) {
      BUILT_IN.put(
          kind.ruleName(),
          switch (kind) {
            case UNREPLACED_PLACEHOLDER,
                YAML_ALIAS,
                AMBIGUOUS_SCALAR,
                UNUSED_DECLARATION,
                UNUSED_SUPPRESSION ->
                Severity.WARNING;
            case UNKNOWN_COLLECTION, INCOMPLETE_SEARCH -> Severity.INFO;
            default -> Severity.ERROR;
          });
    }
  }

  private RuleNames() {}

  public static Map<String, Severity> builtIn() {
    return Collections.unmodifiableMap(BUILT_IN);
  }

  public static boolean isPolicy(String name) {
    return name.matches(POLICY_PREFIX + "[a-z0-9][a-z0-9-]*");
  }

  /** A file with one of these was not checked, so silencing it would pass the file unseen. */
  public static boolean isMandatory(String name) {
    return name.equals(Kind.SYNTAX.ruleName()) || name.equals(Kind.LIMIT_EXCEEDED.ruleName());
  }

  /** Returns why the name cannot be configured or suppressed, if it cannot. */
  public static @Nullable String objection(String name) {
    if (isMandatory(name)) {
      return "the rule "
          + name
          + " cannot be changed or suppressed, since a file that breaks it is not checked at all";
    }
    return BUILT_IN.containsKey(name) || isPolicy(name) ? null : unknown(name);
  }

  public static String unknown(String name) {
    return "no rule is named "
        + name
        + "; "
        + Objects.requireNonNullElse(
            Spelling.suggest(name, BUILT_IN.keySet()), "cfnunit rules lists them");
  }
}
