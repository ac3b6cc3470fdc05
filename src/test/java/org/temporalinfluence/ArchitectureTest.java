package org.temporalinfluence;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.temporalinfluence";
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void onlyThePluginLayerKnowsNeo4j() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".neo4j..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.neo4j..")
                .check(PLUGIN);
    }

    @Test
    void onlyTheAccessPackageUsesNeo4jsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".neo4j.access")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.neo4j..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "org.neo4j.graphdb",
                                "org.neo4j.graphdb.schema",
                                "org.neo4j.procedure",
                                "org.neo4j.logging"))
                        // Procedures must declare it to have it injected, and only pass it on.
                        .and(DescribedPredicate.not(JavaClass.Predicates.simpleName("SecurityContext"))))
                .check(PLUGIN);
    }

    @Test
    void nothingReachesWhatNeo4jKeepsForUnrestrictedProcedures() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(GraphDatabaseAPI|KernelTransaction|DependencyResolver)")
                .check(PLUGIN);
    }

    @Test
    void dependenciesRunOneWay() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        String[] order = {
            "execution", "graph", "neural", "forecast", "objective", "diffusion", "sampling", "solver", "neo4j"
        };
        for (String layer : order) {
            layers = layers.layer(layer).definedBy(ROOT + "." + layer + "..");
        }
        for (int i = 0; i + 1 < order.length; i++) {
            layers = layers.whereLayer(order[i])
                    .mayOnlyBeAccessedByLayers(Arrays.copyOfRange(order, i + 1, order.length));
        }
        layers.whereLayer("neo4j").mayNotBeAccessedByAnyLayer().check(PLUGIN);
    }

    @Test
    void noSolverImportsAnotherButSpread() {
        slices().matching(ROOT + ".solver.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAnyPackage(
                                ROOT + ".solver.spread..", ROOT + ".solver.choosing..", ROOT + ".solver.measuring.."))
                .check(PLUGIN);
    }

    @Test
    void theManualListsEveryTypeOfTheJavaApi() throws IOException {
        assertThat(Files.readString(Path.of("docs/java.md")))
                .contains(PLUGIN.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.isAnnotatedWith(Internal.class)
                                && !type.getPackage().isAnnotatedWith(Internal.class))
                        .map(type -> "`" + type.getSimpleName() + "`")
                        .toList());
    }
}
