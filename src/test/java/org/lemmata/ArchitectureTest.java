package org.lemmata;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lemmata.kernel.Kernel;
import org.lemmata.kernel.Theorem;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.tree.Claim;

class ArchitectureTest {
  /** A package may import only those before it. */
  private static final List<String> STAGES =
      List.of(
          "number",
          "text",
          "tree",
          "kernel",
          "verdict",
          "print",
          "syntax",
          "script",
          "algebra",
          "graph",
          "eval",
          "instance",
          "prover",
          "certificate",
          "check",
          "cache",
          "edit",
          "paper",
          "manuscript",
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
    for (String name : List.of("print", "script", "instance", "edit", "manuscript", "lsp")) {
      slices().matching("org.lemmata." + name + ".(*)").should().beFreeOfCycles().check(PRODUCT);
    }
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> byName =
        PRODUCT.stream()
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
        .resideInAnyPackage("org.matheclipse..", "cc.redberry..", "edu.jas..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheKernelMakesATheorem() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName(Kernel.class.getName())
        .should()
        .callConstructor(Theorem.class, Claim.class, List.class, boolean.class)
        .check(PRODUCT);
  }

  @Test
  void theKernelUsesOnlyTheJdkTreesAndNumbers() {
    classes()
        .that()
        .resideInAPackage(stage("kernel"))
        .should()
        .onlyAccessClassesThat()
        .resideInAnyPackage("java..", stage("kernel"), stage("tree"), stage("number"))
        .check(PRODUCT);
  }

  @Test
  void nothingOutsideImplementsARuleOrAQuestion() {
    noClasses()
        .that()
        .resideOutsideOfPackage(stage("kernel"))
        .should()
        .beAssignableTo(resideInAPackage(stage("kernel")))
        .check(PRODUCT);
  }

  @Test
  void noRuleKnowsAnother() {
    for (JavaClass rule : PRODUCT.that(assignableTo(Rule.class))) {
      for (JavaAccess<?> access : rule.getAccessesFromSelf()) {
        JavaClass other = access.getTargetOwner();
        assertFalse(
            rule.isRecord()
                && other.isRecord()
                && other.isAssignableTo(Rule.class)
                && !other.equals(rule),
            access::getDescription);
      }
    }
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
