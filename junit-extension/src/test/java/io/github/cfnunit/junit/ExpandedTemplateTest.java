package io.github.cfnunit.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cfnunit.ExpandedStack;
import io.github.cfnunit.Inputs;
import io.github.cfnunit.Template;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpandedTemplateTest {
  static String echo(ExpandedStack stack) {
    return stack.resource("Echo").property("Inputs").asString();
  }

  @ExpandedTemplate(value = "stack.yaml", parameters = "Name=class")
  static class Placements {
    @ExpandedTemplate("/stack.yaml")
    static ExpandedStack shared;

    @ExpandedTemplate(region = "eu-west-1")
    ExpandedStack field;

    private final ExpandedStack constructed;
    private ExpandedStack prepared;

    Placements(ExpandedStack stack) {
      constructed = stack;
    }

    @BeforeAll
    static void beforeAll(ExpandedStack stack) {
      assertThat(echo(stack)).startsWith("dev class");
      assertThat(shared.resources()).containsOnlyKeys("AtTheRoot");
    }

    @BeforeEach
    void beforeEach(ExpandedStack stack) {
      prepared = stack;
    }

    @Test
    void fromTheClass(ExpandedStack stack) {
      assertThat(echo(stack))
          .isEqualTo("dev class us-east-1 123456789012 test-stack")
          .isEqualTo(echo(constructed));
      assertThat(echo(field)).startsWith("dev class eu-west-1");
    }

    @Test
    @ExpandedTemplate("stack.yaml")
    void namingATemplateStartsAfresh(ExpandedStack stack) {
      assertThat(echo(stack)).startsWith("dev none").isEqualTo(echo(prepared));
    }

    @Test
    @ExpandedTemplate(
        parameterFiles = "prod.json",
        parameters = "Name=a=b",
        region = "cn-north-1",
        accountId = "000000000007",
        stackName = "shop",
        standInFiles = "stand-ins.yaml",
        standIns = "Imports: {b: inline}")
    void everyInput(ExpandedStack stack, Template template, Inputs inputs) {
      assertThat(echo(stack))
          .isEqualTo("prod a=b cn-north-1 000000000007 shop")
          .isEqualTo(echo(template.resolve(inputs)));
      assertThat(stack.resource("Echo").property("Imports").toJava())
          .isEqualTo(List.of("file", "inline"));
    }

    @Test
    void severalTemplates(
        @ExpandedTemplate("folder/good/other.yaml") ExpandedStack resource,
        @ExpandedTemplate("src/test/resources/stack.yaml") ExpandedStack file) {
      assertThat(resource.resources()).containsOnlyKeys("Other");
      assertThat(file.resources()).containsOnlyKeys("AtTheRoot");
    }

    @Nested
    @ExpandedTemplate(parameters = "Stage=prod")
    class Inner {
      @Test
      void addsToTheOuter(ExpandedStack stack) {
        assertThat(echo(stack)).startsWith("prod class");
        assertThat(echo(field)).contains("eu-west-1");
      }
    }
  }

  @Test
  void worksWhereverItIsPlaced() {
    Launch.of(Placements.class).passes(5);
  }

  @Retention(RetentionPolicy.RUNTIME)
  @ExpandedTemplate(value = "stack.yaml", parameters = "Stage=prod")
  @interface InProd {}

  @InProd
  abstract static class Base {}

  static class Derived extends Base {
    @Test
    void inherits(ExpandedStack stack) {
      assertThat(echo(stack)).startsWith("prod");
    }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class OnlyAField {
    @InProd private ExpandedStack stack;
    private String seen;

    @BeforeAll
    void beforeAll() {
      seen = echo(stack);
    }

    @Test
    void isSetInTime() {
      assertThat(seen).startsWith("prod");
    }
  }

  @Test
  void composesAndIsInherited() {
    Launch.of(Derived.class).passes(1);
    Launch.of(OnlyAField.class).passes(1);
  }

  @ExpandedTemplate("stack.yaml")
  static class Parameterized {
    static Stream<Arguments> own() {
      return Stream.of(
          Arguments.of("x", Template.parse("Resources: {Own: {Type: Custom::T}}").resolve()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Echo"})
    void afterTheArguments(String id, ExpandedStack stack) {
      assertThat(stack.resources()).containsKey(id);
    }

    @ParameterizedTest
    @MethodSource("own")
    void besideAStackFromTheSource(String ignored, ExpandedStack supplied, ExpandedStack injected) {
      assertThat(supplied.resources()).containsOnlyKeys("Own");
      assertThat(injected.resources()).containsOnlyKeys("Echo");
    }
  }

  @Test
  void doesNotCompeteWithAParameterizedTest() {
    Launch.of(Parameterized.class).passes(2);
  }

  static class Repeated {
    static final Set<Template> SEEN = ConcurrentHashMap.newKeySet();

    @RepeatedTest(20)
    void sees(
        @ExpandedTemplate("stack.yaml") Template one,
        @ExpandedTemplate("/io/github/cfnunit/junit/stack.yaml") Template same) {
      SEEN.add(one);
      assertThat(same).isSameAs(one);
    }
  }

  @Test
  void parsesATemplateOnceEvenInParallel() {
    Launch.of(Repeated.class).passes(20);
    assertThat(Repeated.SEEN).hasSize(1);
  }

  static class Misuse {
    @Test
    void missing(@ExpandedTemplate("nowhere.yaml") ExpandedStack stack) {}

    @Test
    void faulty(@ExpandedTemplate("folder/bad/faulty.yaml") ExpandedStack stack) {}

    @Test
    @ExpandedTemplate("folder/bad/faulty.yaml")
    void faultyUnasked() {}

    @Test
    void unnamed(@ExpandedTemplate ExpandedStack stack) {}

    @Test
    void malformed(
        @ExpandedTemplate(value = "stack.yaml", parameters = "Stage") ExpandedStack stack) {}

    @Test
    void mistyped(@ExpandedTemplate("stack.yaml") String stack) {}
  }

  @Test
  void saysWhatIsWrong() {
    String faults =
        """
        faulty.yaml has 1 fault:

        error[unresolved-identifier]: no resource is named B
          --> faulty.yaml:2:35
           |
         2 |   A: {Type: A::B::Any, DependsOn: B}
           |                                   ^""";
    assertThat(Launch.of(Misuse.class).failures())
        .containsOnly(
            Map.entry(
                "missing(ExpandedStack)",
                "cannot find nowhere.yaml. It was looked for at:\n  classpath:io/github/cfnunit/junit/nowhere.yaml\n  classpath:nowhere.yaml\n  "
                    + Path.of("nowhere.yaml").toAbsolutePath()),
            Map.entry("faulty(ExpandedStack)", faults),
            Map.entry("faultyUnasked()", faults),
            Map.entry(
                "unnamed(ExpandedStack)",
                "no @ExpandedTemplate here, or on the enclosing method or class, names a template"),
            Map.entry(
                "malformed(ExpandedStack)",
                "@ExpandedTemplate: parameters takes NAME=VALUE, and number 1 is not of that form"),
            Map.entry(
                "mistyped(String)",
                "@ExpandedTemplate injects an ExpandedStack, a Template or Inputs, not java.lang.String"));
  }

  @ExpandedTemplate("only in a jar.yaml")
  static class InAJar {
    @Test
    void loads(ExpandedStack stack) {
      assertThat(stack.resources()).containsOnlyKeys("Zipped");
    }
  }

  @Test
  void loadsFromAJar(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("test templates.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("only in a jar.yaml"));
      out.write("Resources: {Zipped: {Type: Custom::T}}".getBytes(UTF_8));
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      Launch.of(InAJar.class).passes(1);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
