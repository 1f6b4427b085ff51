package org.sarig;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The packages follow the data and point one way. */
class ArchitectureTest {
  private static final String INTERNAL = "org.sarig.internal.";

  /** A package may use those of its own layer and of earlier ones. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("base"),
          List.of("lattice"),
          List.of("corpus"),
          List.of("io", "io.modelfile"),
          List.of("text.language"),
          List.of("text.hebrew"),
          List.of("text"),
          List.of("io.drawing", "io.formats", "evaluation"),
          List.of("analyzer", "analyzer.lexicon", "analyzer.lexicon.hspell", "analyzer.heblex"),
          List.of("scoring.linear", "scoring.network"),
          List.of("transition", "transition.disambiguation", "transition.dependency"),
          List.of("transition.joint"),
          List.of("earlier.trellis", "earlier.crf", "earlier.hmm", "earlier.pcfg"),
          List.of("model"),
          List.of("training"));

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.sarig");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> INTERNAL + name).toArray(String[]::new);
  }

  private static void forbid(List<String> users, List<String> used) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(used))
        .allowEmptyShould(true)
        .check(CORE);
  }

  @Test
  void everyPackageIsTheFacadeOrHasALayer() {
    List<String> known = LAYERS.stream().flatMap(List::stream).toList();

    assertThat(CORE.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(name -> !name.equals("org.sarig"))
        .isNotEmpty()
        .isSubsetOf(packages(known));
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(CORE.stream().map(JavaClass::getPackageName).distinct())
        .allSatisfy(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .exists());
  }

  @Test
  void noLayerUsesALaterOne() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      forbid(LAYERS.subList(0, layer).stream().flatMap(List::stream).toList(), LAYERS.get(layer));
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void theJointSystemsPartsDoNotKnowEachOther() {
    forbid(List.of("transition.disambiguation"), List.of("transition.dependency"));
    forbid(List.of("transition.dependency"), List.of("transition.disambiguation"));
  }

  @Test
  void onlyOneClassNamesHebrew() {
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "text.hebrew")
        .and()
        .doNotHaveFullyQualifiedName(INTERNAL + "text.Languages")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL + "text.hebrew")
        .check(CORE);
  }

  @Test
  void internalsTakeOnlyTheExceptionFromTheFacade() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.sarig\\.(?!SarigException$)[^.]+")
        .check(CORE);
  }

  @Test
  void coreUsesNeitherUimaNorJavaSerialization() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "org.dkpro..", "de.tudarmstadt..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class)
        .check(CORE);
  }

  @Test
  void corePrintsNothing() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CORE);
  }
}
