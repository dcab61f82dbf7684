package io.github.cfnunit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that a test writes, and templates read from them. */
record Folder(Path root) {
  Folder with(String name, String text) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  Template template(String name) {
    return Template.read(root.resolve(name));
  }

  /** Returns the message of what the call throws, with paths from this folder. */
  String failure(Runnable call) {
    return assertThatThrownBy(call::run)
        .actual()
        .getMessage()
        .replace(root + File.separator, "")
        .replace(File.separatorChar, '/');
  }
}
