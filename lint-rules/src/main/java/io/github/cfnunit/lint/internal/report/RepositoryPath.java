package io.github.cfnunit.lint.internal.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Names files as a code host does, from the top of the repository, wherever lint was run. */
final class RepositoryPath {
  private RepositoryPath() {}

  /** Returns the name as it is if it is that of no file in a checkout. */
  static String of(String name) {
    if (!new File(name).isFile()) {
      return name;
    }
    Path file = Path.of(name).toAbsolutePath().normalize();
    String workspace = System.getenv("GITHUB_WORKSPACE");
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git")) || folder.toString().equals(workspace)) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
      }
    }
    return name;
  }
}
