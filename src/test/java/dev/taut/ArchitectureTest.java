package dev.taut;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.taut.catalog.Problems;
import dev.taut.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layout rules that docs/architecture.md states. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
  private static final String A_PROBLEM = "dev.taut.problem.*..";

  @Test
  void onlyTheGeneralProblemImportsAnother() {
    slices()
        .matching("dev.taut.problem.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAPackage("dev.taut.problem.project.."), DescribedPredicate.alwaysTrue())
        .check(CLASSES);
  }

  @Test
  void onlyTheCatalogAndThePlanFormatsKnowAProblem() {
    noClasses()
        .that()
        .resideOutsideOfPackages(A_PROBLEM, "dev.taut.catalog", "dev.taut.io.plan")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(A_PROBLEM)
        .check(CLASSES);
  }

  @Test
  void nothingOutsideAProblemAndTheCatalogSwitchesOnItsName() throws IOException {
    String name = "\"(" + String.join("|", Problems.names()) + ")\"";
    Pattern switching = Pattern.compile("(case |equals\\(|== )" + name + "|" + name + "\\.equals");
    try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        boolean inProblem =
            file.getParent().endsWith("catalog")
                || Problems.names().stream().anyMatch(file.toString()::contains);
        assertTrue(inProblem || !switching.matcher(Files.readString(file)).find(), file.toString());
      }
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.taut.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void problemsKnowNothingOfTheRaceOrTheFrontEnds() {
    noClasses()
        .that()
        .resideInAPackage(A_PROBLEM)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.taut.portfolio..",
            "dev.taut.cli",
            "dev.taut.report..",
            "dev.taut.compare..",
            "dev.taut.catalog")
        .check(CLASSES);
  }

  @Test
  void onlyAdaptersAndModelsTouchAnEngine() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.taut.engine..", "dev.taut.problem.*.model")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "org.chocosolver..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeverPrintsExitsOrHandlesSignals() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.taut.cli")
        .and()
        .doNotHaveSimpleName("ChildMain")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .callMethod(Runtime.class, "addShutdownHook", Thread.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.taut.cli", "picocli..", "sun.misc")
        .check(CLASSES);
  }
}
