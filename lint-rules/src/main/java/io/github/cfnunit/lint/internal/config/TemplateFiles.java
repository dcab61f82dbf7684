package io.github.cfnunit.lint.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cfnunit.internal.Shared;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.read.FileErrors;
import io.github.cfnunit.internal.tree.Node;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the templates in a folder. */
@Shared
public final class TemplateFiles {
  private static final Set<String> BUILD_OUTPUT =
      Set.of("target", "build", "dist", "node_modules", "cdk.out", "__snapshots__");
  private static final Pattern LEFTOVER = Pattern.compile(".*(~|\\.(bak|orig|rej|swp))");
  private static final Pattern USUAL_NAME = Pattern.compile("(?i).*\\.(ya?ml|json|template|cfn)");
  private static final Pattern LOOKS_LIKE_ONE =
      Pattern.compile("(?m)^[ \\t{]{0,8}['\"]?(AWSTemplateFormatVersion|Resources)['\"]?[ \\t]*:");
  private static final long LARGEST_UNUSUAL_FILE = 1 << 20;

  private TemplateFiles() {}

  /** Returns the files under the folder that are worth reading, in order of name. */
  public static List<Path> candidates(Path folder, Config config) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
              String name = String.valueOf(each.getFileName());
              boolean skip =
                  !each.equals(folder)
                      && (name.startsWith(".")
                          || BUILD_OUTPUT.contains(name)
                          || config.isExcluded(each));
              return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path each, BasicFileAttributes attributes) {
              String name = each.getFileName().toString();
              if (attributes.isRegularFile()
                  && !name.startsWith(".")
                  && !LEFTOVER.matcher(name).matches()
                  && !config.isExcluded(each)
                  && (hasUsualName(name) || attributes.size() <= LARGEST_UNUSUAL_FILE)) {
                files.add(each.normalize());
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path each, IOException e) {
              // Kept, so that reading it fails with a message and the other files are still linted.
              if (!(e instanceof FileSystemLoopException) && !config.isExcluded(each)) {
                files.add(each);
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw FileErrors.cannot("read", folder.toString(), e);
    }
    files.sort(Comparator.comparing(Path::toString));
    return files;
  }

  /** Returns the file if it is a template, or is named and begins like one but cannot be parsed. */
  public static Optional<Document> readIfTemplate(Path file) {
    Document document = Document.read(file);
    Node root = document.root();
    if (root == null) {
      String text = document.source().text().isEmpty() ? start(file) : document.source().text();
      return Optional.of(document)
          .filter(
              broken ->
                  hasUsualName(file.toString())
                      && LOOKS_LIKE_ONE.matcher(text).find()
                      && (text.contains("::") || text.contains("AWSTemplateFormatVersion")));
    }
    boolean isTemplate =
        root.get("AWSTemplateFormatVersion") != null
            || root.entriesOf("Resources").stream()
                .anyMatch(
                    resource ->
                        resource.key().startsWith("Fn::")
                            || Objects.requireNonNullElse(resource.value().text("Type"), "")
                                .contains("::"));
    return isTemplate ? Optional.of(document) : Optional.empty();
  }

  /** Returns the beginning of a file that is too large to have been read. */
  private static String start(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1 << 16), UTF_8);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.toString(), e);
    }
  }

  private static boolean hasUsualName(String name) {
    return USUAL_NAME.matcher(name).matches();
  }

  /** Returns the way from a folder to a file, or the file's absolute path if there is none. */
  public static Path relative(Path folder, Path file) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    return Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
  }
}
