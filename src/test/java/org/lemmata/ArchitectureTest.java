package org.lemmata;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lemmata.prover.Attempt;
import org.lemmata.verdict.Proof;

class ArchitectureTest {
  /** A package may import only those before it. */
  private static final List<String> STAGES =
      List.of(
          "number",
          "text",
          "tree",
          "verdict",
          "print",
          "syntax",
          "script",
          "algebra",
          "graph",
          "eval",
          "instance",
          "prover",
          "check",
          "cache",
          "edit",
          "paper",
          "report",
          "api",
          "lsp",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.lemmata");

  private static String stage(String name) {
    return "org.lemmata." + name + "..";
  }

  @Test
  void importsPointOneWay() {
    for (int i = 0; i + 1 < STAGES.size(); i++) {
      String[] later =
          STAGES.stream().skip(i + 1L).map(ArchitectureTest::stage).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(stage(STAGES.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
    slices().matching("org.lemmata.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theFoldersOfAStageFormNoCycle() {
    for (String name : List.of("print", "script", "instance", "edit", "lsp")) {
      slices().matching("org.lemmata." + name + ".(*)").should().beFreeOfCycles().check(PRODUCT);
    }
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> byName =
        PRODUCT.that(resideOutsideOfPackages(stage("prover"), stage("kernel"))).stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertEquals(List.of(), byName.values().stream().filter(names -> names.size() > 1).toList());
  }

  @Test
  void onlyAlgebraTouchesTheMathematicalLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage(stage("algebra"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.matheclipse..", "cc.redberry..", "de.uni_freiburg..", "edu.jas..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheProversEntryAnnouncesAProof() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("org.lemmata.prover.Prover")
        .should()
        .callConstructor(Attempt.Proved.class, Proof.class, List.class)
        .check(PRODUCT);
  }

  @Test
  void theTrustedPartDoesNotDependOnTheSearch() {
    noClasses()
        .that()
        .resideInAnyPackage(stage("prover.term"), stage("prover.region"), stage("prover.kernel"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(stage("prover.search"))
        .check(PRODUCT);
  }

  @Test
  void theProverSharesNoEvaluationCode() {
    noClasses()
        .that()
        .resideInAPackage(stage("prover"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(stage("eval"), stage("instance"))
        .check(PRODUCT);
  }
}
