package io.github.cfnunit.lint.internal.rules.iam;

import io.github.cfnunit.lint.internal.rules.descriptor.Descriptor;
import java.util.List;

/** The list of this package's rules. */
public final class IamRules {
  public static final List<Descriptor> ALL =
      List.of(
          new IamGrammar(),
          new IamPrincipal(),
          new IamAction(),
          new IamResource(),
          new IamCondition(),
          new IamPolicySize(),
          new UnknownAction(),
          new UnknownManagedPolicy());

  private IamRules() {}
}
