package io.github.cfnunit.lint.internal.rules.standard;

import io.github.cfnunit.internal.view.ResourceView;
import io.github.cfnunit.lint.model.Rule;
import io.github.cfnunit.model.Resource;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A ready-made policy. The config may switch it on by its name. */
public record StandardPolicy(String name, BiConsumer<ResourceView, Rule.Reporter> body)
    implements Rule {
  public static final String PREFIX = "standard/";
  private static final String REQUIRED_TAGS = PREFIX + "required-tags";

  /** Those that need no arguments. */
  private static final List<StandardPolicy> ALL =
      List.of(
          of("no-wildcard-actions", Grants::noWildcardActions),
          of("no-administrator-access", Grants::noAdministratorAccess),
          of("no-passing-any-role", Grants::noPassingAnyRole),
          of("no-public-principals", Exposure::noPublicPrincipals),
          of("no-public-buckets", Exposure::noPublicBuckets),
          of("no-public-databases", Exposure::noPublicDatabases),
          of("no-open-admin-ports", OpenPorts::noAdminPorts),
          of("no-open-database-ports", OpenPorts::noDatabasePorts),
          of("encryption-at-rest", Safekeeping::encryptionAtRest),
          of("data-is-retained", Safekeeping::dataIsRetained));

  private static StandardPolicy of(String name, BiConsumer<ResourceView, Reporter> body) {
    return new StandardPolicy(PREFIX + name, body);
  }

  /** Returns the one with the name, which is given without its prefix. */
  public static Rule named(String name) {
    return find(PREFIX + name).findFirst().orElseThrow();
  }

  public static List<String> names() {
    return Stream.concat(ALL.stream().map(Rule::name), Stream.of(REQUIRED_TAGS)).toList();
  }

  public static Rule requiredTags(List<String> keys) {
    return new StandardPolicy(
        REQUIRED_TAGS, (resource, reporter) -> Safekeeping.tags(keys, resource, reporter));
  }

  /** Returns the one with the full name, if there is one that needs no arguments. */
  public static Stream<StandardPolicy> find(String name) {
    return ALL.stream().filter(each -> each.name.equals(name));
  }

  @Override
  public void check(Resource resource, Reporter reporter) {
    body.accept((ResourceView) resource, reporter);
  }

  @Override
  public String toString() {
    return name;
  }
}
