package io.github.cfnunit.packer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackerTest {
  @Test
  void rewrittenClassesGiveTheSameResults(@TempDir Path folder) throws Exception {
    Path jar = folder.resolve("sample.jar");
    try (FileSystem files = FileSystems.newFileSystem(jar, Map.of("create", true))) {
      Files.createDirectories(files.getPath("io/github/cfnunit/packer"));
      for (Class<?> member : Sample.class.getNestMembers()) {
        String name = "/" + member.getName().replace('.', '/') + ".class";
        try (InputStream in = member.getResourceAsStream(name)) {
          Files.copy(in, files.getPath(name));
        }
      }
    }

    Packer.main(new String[] {jar.toString(), "io"});

    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Class<?> packed = loader.loadClass(Sample.class.getName());
      assertThat(((Supplier<?>) packed.getConstructor().newInstance()).get())
          .isEqualTo(new Sample().get());
      assertThat(packed.getNestMembers()).hasSize(Sample.class.getNestMembers().length + 11);
    }
  }
}
