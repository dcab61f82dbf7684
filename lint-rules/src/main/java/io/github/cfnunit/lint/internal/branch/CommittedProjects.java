package io.github.cfnunit.lint.internal.branch;

import static java.util.Objects.requireNonNull;

import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.read.Project;
import io.github.cfnunit.internal.read.ProjectFiles;
import io.github.cfnunit.internal.read.Projects;
import io.github.cfnunit.lint.internal.config.TemplateFiles;
import io.github.cfnunit.lint.internal.git.Commit;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each file of a commit the project that it has on disk, but with the commit's files in it.
 */
final class CommittedProjects {
  private final Commit commit;
  private final Projects today;
  private final Map<Path, Project> byRoot = new ConcurrentHashMap<>();

  CommittedProjects(Commit commit, Projects today) {
    this.commit = commit;
    this.today = today;
  }

  Project.Home homeOf(Path file) {
    Project.Home home = today.homeOf(file);
    Path root = file.resolve(Path.of(home.path()).relativize(Path.of(""))).normalize();
    return new Project.Home(
        byRoot.computeIfAbsent(
            root, key -> new Project(new Under(commit, root), () -> config(root, home))),
        home.path());
  }

  /** Without a config of its own, the commit follows today's. */
  private Project.@Nullable Home config(Path root, Project.Home today) {
    Project.Home config = today.project().config();
    if (config == null || !config.project().equals(today.project())) {
      return config;
    }
    Project.Home old = new Project.Home(requireNonNull(byRoot.get(root)), config.path());
    return old.read() == null ? config : old;
  }

  /** As on disk, no link leads out of the root, or to a hidden file. */
  private record Under(Commit commit, Path root) implements ProjectFiles {
    @Override
    public @Nullable Document read(String path) {
      try {
        Path file = root.resolve(path);
        String target = pathOf(commit.follow(root), commit.follow(file));
        boolean allowed = target.equals(path) || !("/" + target).contains("/.");
        return allowed && commit.isFile(file) ? commit.read(file) : null;
      } catch (InvalidPathException noFileHasSuchAName) {
        return null;
      }
    }

    @Override
    public List<String> list() {
      return commit.filesUnder(root).stream().map(file -> pathOf(root, file)).toList();
    }

    private static String pathOf(Path folder, Path file) {
      return TemplateFiles.relative(folder, file).toString().replace(File.separatorChar, '/');
    }
  }
}
