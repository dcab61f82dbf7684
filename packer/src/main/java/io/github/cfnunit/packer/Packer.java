package io.github.cfnunit.packer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes out the code that the JVM would generate on first use: a class for each lambda, and the
 * equals and hashCode of each record. Linking those is a tenth of a short run, with a class archive
 * too. Android's D8 does the same, but is not on Maven Central.
 */
public final class Packer {
  private Packer() {}

  /** Takes a jar, and the folder in it whose classes are to be rewritten. */
  public static void main(String[] arguments) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
      Path root = jar.getPath("/");
      FileTime built = Files.getLastModifiedTime(root.resolve(arguments[1]));
      Map<String, ClassNode> classes = read(root.resolve(arguments[1]));
      List.copyOf(classes.values()).forEach(host -> rewrite(host, classes));
      for (ClassNode node : classes.values()) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        Path file = Files.write(root.resolve(node.name + ".class"), writer.toByteArray());
        Files.setLastModifiedTime(file, built);
      }
    }
  }

  private static Map<String, ClassNode> read(Path folder) throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
    return classes;
  }

  private static void rewrite(ClassNode host, Map<String, ClassNode> classes) {
    int count = 0;
    for (MethodNode method : host.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (!(instruction instanceof InvokeDynamicInsnNode site)) {
          continue;
        }
        if (site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
          RecordMethods.writeOut(method, site);
        } else if (site.bsm.getName().equals("metafactory")) {
          ClassNode lambda = LambdaClass.of(host.name + "$$" + count++, site);
          // The body of a lambda is a private method, which only a nestmate may call.
          ClassNode nest =
              requireNonNull(classes.get(requireNonNullElse(host.nestHostClass, host.name)));
          nest.visitNestMember(lambda.name);
          lambda.visitNestHost(nest.name);
          classes.put(lambda.name, lambda);
          method.instructions.set(
              site, new MethodInsnNode(INVOKESTATIC, lambda.name, LambdaClass.FACTORY, site.desc));
        }
      }
    }
  }
}
