package io.github.cfnunit.project;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.cfnunit.internal.Hatch;
import io.github.cfnunit.internal.Shared;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the shape of all four modules, which only the last of them can see together. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.cfnunit");

  @Test
  void eachModuleUsesOnlyThoseBeforeIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("io.github.cfnunit", "io.github.cfnunit.model", "io.github.cfnunit.internal..")
        .layer("lint")
        .definedBy("io.github.cfnunit.lint..")
        .layer("assertions")
        .definedBy("io.github.cfnunit.assertions..")
        .layer("junit")
        .definedBy("io.github.cfnunit.junit..")
        .whereLayer("lint")
        .mayOnlyBeAccessedByLayers("assertions", "junit")
        .whereLayer("assertions")
        .mayOnlyBeAccessedByLayers("junit")
        .whereLayer("junit")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(CLASSES);
  }

  @Test
  void modulesUseOnlyTheInternalsThatAreMarkedAsShared() {
    assertThat(
            CLASSES.stream()
                .flatMap(each -> each.getDirectDependenciesFromSelf().stream())
                .filter(
                    use ->
                        !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass()))
                            && isHidden(use.getTargetClass().getBaseComponentType()))
                .map(
                    use ->
                        use.getOriginClass().getName() + " uses " + use.getTargetClass().getName())
                .distinct())
        .isEmpty();
  }

  private static String moduleOf(JavaClass type) {
    return type.getPackageName()
        .replaceFirst("^io\\.github\\.cfnunit(\\.(?:lint|assertions|junit))?.*", "$1");
  }

  private static boolean isHidden(JavaClass type) {
    return type.getPackageName().matches("io\\.github\\.cfnunit.*\\.internal.*")
        && !type.isEquivalentTo(Shared.class)
        && !type.isAnnotatedWith(Shared.class)
        && !type.getPackage().isAnnotatedWith(Shared.class)
        && type.getEnclosingClass().map(ArchitectureTest::isHidden).orElse(true);
  }

  @Test
  void eachModuleOpensItsHatchesInOneClass() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Core|Lint|Expectations)")
        .should()
        .callMethod(Hatch.class, "open", Object.class)
        .check(CLASSES);
  }

  @Test
  void noPublicTypeHasAnInternalSupertype() {
    noClasses()
        .that()
        .arePublic()
        .and()
        .resideOutsideOfPackage("..internal..")
        .should()
        .beAssignableTo(resideInAnyPackage("io.github.cfnunit..internal.."))
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.github.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void optionalLibrariesStayWhereTheyMayBeMissing() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.commons.cli..")
        .check(CLASSES);
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.lint\\.Polic(y|ies)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.tngtech..")
        .check(CLASSES);
  }

  @Test
  void nothingReachesForTheNetwork() {
    noClasses()
        .that()
        .doNotHaveSimpleName("TestFile")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.net..", "javax.net..", "java.nio.channels..")
                .and(
                    describe(
                        "do more than spell a URI",
                        type -> !Set.of("URI", "URLEncoder").contains(type.getSimpleName()))))
        .check(CLASSES);
  }

  @Test
  void publicSignaturesShowNoJacksonAndNothingInternal() {
    assertThat(publicApi())
        .filteredOn(
            signature ->
                signature.matches(".*(jackson|snakeyaml|networknt|apache|\\.internal\\.).*"))
        .isEmpty();
  }

  /** A release promises these. A line may be added to the file, but never changed or removed. */
  @Test
  void thePublicApiIsTheOneOnRecord() throws IOException {
    Path actual = Files.write(Path.of("target/public-api.txt"), publicApi());
    assertThat(actual).hasSameTextualContentAs(Path.of("src/test/resources/public-api.txt"));
  }

  private static List<String> publicApi() {
    Set<String> lines = new TreeSet<>();
    for (JavaClass each : CLASSES) {
      Class<?> type = each.getPackageName().contains(".internal") ? null : each.reflect();
      if (type != null && Modifier.isPublic(type.getModifiers())) {
        lines.add(type.getName());
        Stream.<Executable>concat(
                Arrays.stream(type.getDeclaredConstructors()),
                Arrays.stream(type.getDeclaredMethods()))
            .filter(
                member ->
                    !member.isSynthetic()
                        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .forEach(
                member ->
                    lines.add(
                        type.getName()
                            + ": "
                            + member.toGenericString().replace(type.getName() + ".", "")));
        bridgesOf(type).forEach(lines::add);
        Arrays.stream(type.getFields())
            .filter(field -> field.getDeclaringClass() == type)
            .forEach(field -> lines.add(type.getName() + ": " + field.getName()));
      }
    }
    return lines.stream()
        .map(
            line ->
                line.replaceAll("io\\.github\\.cfnunit\\.|java\\.(lang|util)\\.|public ", "")
                    .replaceAll("(?<![.\\w])internal\\.", ".internal."))
        .toList();
  }

  /**
   * A method whose return type was narrowed keeps its old signature, through a hidden interface.
   */
  private static Stream<String> bridgesOf(Class<?> type) {
    return Arrays.stream(type.getInterfaces())
        .filter(hidden -> !Modifier.isPublic(hidden.getModifiers()))
        .flatMap(hidden -> Arrays.stream(hidden.getDeclaredMethods()))
        .map(
            old ->
                type.getName()
                    + ": "
                    + old.toGenericString()
                        .replace("abstract ", "")
                        .replace(old.getDeclaringClass().getName() + ".", ""));
  }
}
