package io.ulam;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import io.ulam.api.SparkUlam;
import io.ulam.files.FileStorage;
import io.ulam.work.Workers;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.net.Socket;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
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
  void onePackageAndTheAdapterUseSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.ulam.spark..")
        .and()
        .doNotBelongToAnyOf(SparkUlam.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(ULAM);
  }

  @Test
  void onlyTheAdapterUsesSparkSql() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.ulam.spark.frame")
        .and()
        .doNotBelongToAnyOf(SparkUlam.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark.sql..", "io.ulam.spark.frame")
        .check(ULAM);
  }

  @Test
  void theInterfaceOnThreadsNeedsNoSpark() {
    noClasses()
        .that()
        .resideInAPackage("io.ulam.api")
        .and()
        .doNotBelongToAnyOf(SparkUlam.class)
        .should()
        .dependOnClassesThat(resideInAPackage("io.ulam.spark..").or(equivalentTo(SparkUlam.class)))
        .check(ULAM);
  }

  @Test
  void theInterfaceShowsOnlyItsOwnTypesAndTheJdks() {
    classes()
        .that()
        .resideInAPackage("io.ulam.api..")
        .and()
        .arePublic()
        .should(
            new ArchCondition<JavaClass>("show no internal type, and no constructor") {
              @Override
              public void check(JavaClass owner, ConditionEvents events) {
                shownBy(owner)
                    .filter(type -> !mayShow(owner, type.getBaseComponentType()))
                    .forEach(
                        type ->
                            events.add(
                                SimpleConditionEvent.violated(
                                    owner, owner.getName() + " shows " + type.getName())));
                if (owner.getConstructors().stream().anyMatch(ArchitectureTest::isShown)) {
                  events.add(
                      SimpleConditionEvent.violated(
                          owner, owner.getName() + " has a constructor, which cannot grow"));
                }
              }
            })
        .check(ULAM);
  }

  private static Stream<JavaClass> shownBy(JavaClass owner) {
    return Stream.of(
            owner.getSuperclass().stream(),
            owner.getInterfaces().stream(),
            owner.getMembers().stream()
                .filter(ArchitectureTest::isShown)
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()),
            owner.getMethods().stream()
                .filter(ArchitectureTest::isShown)
                .flatMap(method -> method.getExceptionTypes().stream()))
        .<JavaType>flatMap(types -> types)
        .flatMap(type -> type.getAllInvolvedRawTypes().stream());
  }

  private static boolean isShown(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean mayShow(JavaClass owner, JavaClass type) {
    return type.isPrimitive()
        || type.getPackageName().startsWith("java.")
        || (type.getPackageName().equals("io.ulam.api")
            && type.getModifiers().contains(JavaModifier.PUBLIC))
        || (type.getPackageName().equals("org.apache.spark.sql")
            && owner.isEquivalentTo(SparkUlam.class));
  }

  @Test
  void whatReadsUsersFilesCannotDeserializeStartProgramsOrConnect() {
    noClasses()
        .that(areInTheModuleOf(Workers.class).or(areInTheModuleOf(FileStorage.class)))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            ObjectInputStream.class,
            Process.class,
            ProcessBuilder.class,
            URLClassLoader.class,
            URLConnection.class,
            Socket.class)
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

  @Test
  void theManualListsEveryPackage() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    assertThat(ULAM.stream().map(type -> type.getPackageName().replace("io.ulam.", "")).distinct())
        .allMatch(name -> page.contains("`" + name + "`"));
  }
}
