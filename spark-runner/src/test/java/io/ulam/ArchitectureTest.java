package io.ulam;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.ulam.files.FileStorage;
import io.ulam.work.Workers;
import org.junit.jupiter.api.Test;

/** The borders between modules and between packages. */
class ArchitectureTest {
  private static final JavaClasses ULAM =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.ulam");

  @Test
  void theEngineUsesNoDataPlatform() {
    noClasses()
        .that(areInTheModuleOf(Workers.class))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark..",
            "org.apache.hadoop..",
            "org.apache.parquet..",
            "org.apache.arrow..")
        .check(ULAM);
  }

  @Test
  void librariesUseNoSpark() {
    noClasses()
        .that(areInTheModuleOf(FileStorage.class))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(ULAM);
  }

  @Test
  void onePackageUsesSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.ulam.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(ULAM);
  }

  @Test
  void packagesDependOneWay() {
    slices().matching("io.ulam.(**)").should().beFreeOfCycles().check(ULAM);
  }

  @Test
  void packagesAreNamedForWhatTheyHold() {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..utils..", "..common..", "..impl..")
        .check(ULAM);
  }

  private static DescribedPredicate<JavaClass> areInTheModuleOf(Class<?> member) {
    String module = member.getProtectionDomain().getCodeSource().getLocation().getPath();
    return DescribedPredicate.describe(
        "are in " + module,
        type -> type.getSource().orElseThrow().getUri().toString().contains(module));
  }
}
