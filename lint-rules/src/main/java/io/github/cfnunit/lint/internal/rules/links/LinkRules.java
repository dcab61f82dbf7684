package io.github.cfnunit.lint.internal.rules.links;

import io.github.cfnunit.lint.internal.rules.descriptor.Descriptor;
import java.util.List;

/** The list of this package's rules. */
public final class LinkRules {
  public static final List<Descriptor> ALL =
      List.of(
          new ApiMismatch(),
          new DnsRecords(),
          new EcsService(),
          new EventSource(),
          new FifoMismatch(),
          new LoadBalancerMismatch(),
          new RdsMismatch(),
          new SubnetRange(),
          new VpcMismatch());

  private LinkRules() {}
}
