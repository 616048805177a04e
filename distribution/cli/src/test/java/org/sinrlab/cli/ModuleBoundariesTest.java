package org.sinrlab.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Network;
import org.slf4j.Logger;

class ModuleBoundariesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.sinrlab");

  private static ArchRule keepsItsInside(String module) {
    String root = "org.sinrlab." + module;
    return noClasses()
        .that()
        .resideOutsideOfPackage(root + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(root + "..internal..", root + "..builtin..");
  }

  @Test
  void noModuleReachesIntoAnother() {
    PRODUCT.stream()
        .map(type -> type.getPackageName().split("\\.")[2])
        .distinct()
        .forEach(module -> keepsItsInside(module).check(PRODUCT));
  }

  @Test
  void thatRuleNoticesAClassThatDoes() {
    JavaClasses intruder = new ClassFileImporter().importClasses(ExperimentCommandsTest.class);
    assertThat(keepsItsInside("experiments").evaluate(intruder).hasViolation()).isTrue();
  }

  @Test
  void theBuiltInAlgorithmsUseOnlyWhatAnyPluginHas() {
    noClasses()
        .that()
        .resideInAnyPackage("org.sinrlab.local..", "org.sinrlab.adhoc..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sinrlab..support..")
        .check(PRODUCT);
  }

  @Test
  void theRoundLoopKnowsNoProblem() {
    noClasses()
        .that()
        .haveSimpleName("RoundLoop")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Problem.class)
        .check(PRODUCT);
  }

  @Test
  void commandsAndSweepsLeaveTheBuildingOfARunToOnePlace() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.sinrlab.cli",
            "org.sinrlab.experiments",
            "..experiments.internal.plan",
            "..experiments.internal.execution")
        .should()
        .callMethod(Scenario.class, "of", Network.class, Algorithm.class)
        .orShould()
        .callConstructor(Simulator.class, ChannelProvider.class, SelectorProvider.class)
        .check(PRODUCT);
  }

  /** Logback, unless it is set up, prints that level on a library user's standard output. */
  @Test
  void nothingLogsAtTheLevelDebug() {
    assertThat(PRODUCT.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
        .filteredOn(call -> call.getTargetOwner().isEquivalentTo(Logger.class))
        .isNotEmpty()
        .noneMatch(call -> call.getName().equals("debug"));
  }
}
