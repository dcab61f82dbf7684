package io.github.cfnunit.lint.internal.rules.names;

import io.github.cfnunit.lint.internal.rules.descriptor.Descriptor;
import java.util.List;

/** The list of this package's rules. */
public final class NameRules {
  public static final List<Descriptor> ALL =
      List.of(
          new DuplicateName(),
          new ConflictingResources(),
          new DuplicateLink(),
          new DuplicateItem(),
          new ExportName());

  private NameRules() {}
}
