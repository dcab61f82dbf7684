package io.github.cfnunit.junit;

import static java.util.Objects.requireNonNull;

import io.github.cfnunit.internal.read.DiskFiles;
import io.github.cfnunit.internal.read.Document;
import io.github.cfnunit.internal.read.FileErrors;
import io.github.cfnunit.internal.read.Project;
import io.github.cfnunit.internal.read.ProjectFiles;
import io.github.cfnunit.internal.read.Projects;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The resources on the classpath, as the project of a template that is one of them. */
record ResourceFiles(TestFile template, String path) implements ProjectFiles {
  /** The config is that of the working directory, as for lint. */
  static Project projectOf(TestFile template) {
    return new Project(
        new ResourceFiles(template, requireNonNull(template.resource())),
        () -> Projects.byNearestConfig().homeOf(Path.of("any")).project().config());
  }

  /** Messages name a file from the folder of the template, as they do the template. */
  @Override
  public @Nullable Document read(String other) {
    URI address = TestFile.addressOf(other, template.test());
    if (address == null
        || ("file".equals(address.getScheme()) && !Files.isRegularFile(Path.of(address)))) {
      return null;
    }
    String name =
        Path.of("root", path)
            .resolveSibling("")
            .relativize(Path.of("root", other))
            .toString()
            .replace(File.separatorChar, '/');
    return new TestFile(name, address, other, template.test()).read(Document::read);
  }

  /** Lists the folder or jar that the template is in. */
  @Override
  public List<String> list() {
    String address = template.address().toString();
    if (address.startsWith("file:")) {
      Path root =
          Path.of(template.address()).resolve("../".repeat(path.split("/", -1).length)).normalize();
      return new DiskFiles(root, null).list();
    }
    if (!address.startsWith("jar:file:")) {
      return List.of();
    }
    Path jar = Path.of(URI.create(address.substring("jar:".length(), address.indexOf("!/"))));
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    } catch (IOException e) {
      throw FileErrors.cannot("read", jar.toString(), e);
    }
  }
}
