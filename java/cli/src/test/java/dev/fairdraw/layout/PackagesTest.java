package dev.fairdraw.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages depend one way. */
class PackagesTest {
  private static final String ROOT = "dev.fairdraw";

  /** A package may use only those before it. The empty name is the root. */
  private static final List<String> ORDER =
      Stream.of(
              "text",
              "math",
              "store",
              "algebra",
              "special",
              "jni",
              "",
              "kernel",
              "engine",
              "feed",
              "compat",
              "stream",
              "distribution",
              "density",
              "method",
              "sampling",
              "parallel",
              "replication",
              "simulation",
              "quality",
              "quality.theory",
              "quality.physics",
              "quality.report",
              "cli")
          .map(name -> name.isEmpty() ? ROOT : ROOT + "." + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  private static List<String> uses(BiPredicate<String, String> wanted) {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            use ->
                wanted.test(
                    use.getOriginClass().getPackageName(), use.getTargetClass().getPackageName()))
        .map(Dependency::getDescription)
        .toList();
  }

  @Test
  void everyPackageHasItsPlace() {
    assertEquals(
        Set.copyOf(ORDER),
        CLASSES.stream().map(JavaClass::getPackageName).collect(Collectors.toSet()));
  }

  @Test
  void noPackageUsesALaterOne() {
    assertEquals(List.of(), uses((from, to) -> ORDER.indexOf(from) < ORDER.indexOf(to)));
  }

  @Test
  void onlyEnginesAndKernelsCallNativeCode() {
    Set<String> allowed = Set.of(ROOT, ROOT + ".jni", ROOT + ".kernel", ROOT + ".engine");
    assertEquals(
        List.of(), uses((from, to) -> to.equals(ROOT + ".jni") && !allowed.contains(from)));
  }

  @Test
  void distributionsKnowNoEngines() {
    assertEquals(
        List.of(),
        uses((from, to) -> from.equals(ROOT + ".distribution") && to.equals(ROOT + ".engine")));
  }
}
