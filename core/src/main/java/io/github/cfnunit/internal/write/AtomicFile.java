package io.github.cfnunit.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.cfnunit.internal.read.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Stores text so that a reader sees the old file or the new one, never a part. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, String text) {
    Path target = file.toAbsolutePath();
    // Not createTempFile, whose owner-only permissions would outlive the move.
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(requireNonNull(target.getParent()));
      try {
        Files.write(draft, text.getBytes(UTF_8));
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", file.toString(), e);
    }
  }
}
