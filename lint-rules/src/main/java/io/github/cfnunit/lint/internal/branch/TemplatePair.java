package io.github.cfnunit.lint.internal.branch;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where one template was and is. A new one was nowhere, and a deleted one is nowhere. */
record TemplatePair(@Nullable Path old, @Nullable Path now) {
  Path latest() {
    return requireNonNullElse(now, old);
  }
}
