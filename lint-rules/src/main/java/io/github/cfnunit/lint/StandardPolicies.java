package io.github.cfnunit.lint;

import io.github.cfnunit.lint.internal.rules.standard.StandardPolicy;
import io.github.cfnunit.lint.model.Rule;
import java.util.stream.Stream;

/**
 * Ready-made policies. Each is off until it is switched on, here or by its name in the config, and
 * then runs under every allowed parameter value, as a team's own do.
 *
 * <pre>{@code
 * Linter.configured().withRules(NO_WILDCARD_ACTIONS, NO_OPEN_ADMIN_PORTS, requiredTags("Team"));
 * }</pre>
 *
 * The name of {@code NO_PUBLIC_BUCKETS}, for one, is {@code standard/no-public-buckets}.
 */
public final class StandardPolicies {
  /** No policy allows {@code *}, all of a service, or a {@code NotAction}. Key policies may. */
  public static final Rule NO_WILDCARD_ACTIONS = StandardPolicy.named("no-wildcard-actions");

  /** No principal has AdministratorAccess, PowerUserAccess, or all of IAM on every resource. */
  public static final Rule NO_ADMINISTRATOR_ACCESS =
      StandardPolicy.named("no-administrator-access");

  /** No policy allows {@code iam:PassRole} on every role without a condition. */
  public static final Rule NO_PASSING_ANY_ROLE = StandardPolicy.named("no-passing-any-role");

  /** No resource or trust policy allows anyone, without a condition on who calls. */
  public static final Rule NO_PUBLIC_PRINCIPALS = StandardPolicy.named("no-public-principals");

  /** No bucket has a public ACL or policy, or switches a block on public access off. */
  public static final Rule NO_PUBLIC_BUCKETS = StandardPolicy.named("no-public-buckets");

  /** No database is {@code PubliclyAccessible}. */
  public static final Rule NO_PUBLIC_DATABASES = StandardPolicy.named("no-public-databases");

  /** No security group lets the internet in on the ports of SSH, Telnet, RDP or WinRM. */
  public static final Rule NO_OPEN_ADMIN_PORTS = StandardPolicy.named("no-open-admin-ports");

  /** No security group lets the internet in on the usual port of a database or cache. */
  public static final Rule NO_OPEN_DATABASE_PORTS = StandardPolicy.named("no-open-database-ports");

  /** Each database, volume, file system, queue, topic and stream is encrypted at rest. */
  public static final Rule ENCRYPTION_AT_REST = StandardPolicy.named("encryption-at-rest");

  /** What holds data is retained, or has a snapshot taken, when it is deleted or replaced. */
  public static final Rule DATA_IS_RETAINED = StandardPolicy.named("data-is-retained");

  private StandardPolicies() {}

  /** Each resource that takes tags has these. Its name is {@code standard/required-tags}. */
  public static Rule requiredTags(String key, String... more) {
    return StandardPolicy.requiredTags(Stream.concat(Stream.of(key), Stream.of(more)).toList());
  }
}
