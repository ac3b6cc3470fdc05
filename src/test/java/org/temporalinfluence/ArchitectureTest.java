package org.temporalinfluence;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.temporalinfluence";
    private static final int MOST_TYPES_IN_A_PACKAGE = 24;
    private static final String LAUNCHER = ROOT + ".launcher..";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages(ROOT);
    private static final JavaClasses PLUGIN = PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackage(LAUNCHER));

    @Test
    void thePluginUsesNothingThatOnlyTheLauncherShips() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        "java..",
                        ROOT + "..",
                        "org.neo4j..",
                        "org.jspecify..",
                        "it.unimi.dsi..",
                        "org.apache.commons.text..",
                        "org.apache.commons.lang3..")
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(LAUNCHER, "org.neo4j.driver..", "org.neo4j.server..")
                .check(PLUGIN);
    }

    @Test
    void theLauncherReachesTheSolversThroughCypherAlone() {
        noClasses()
                .that()
                .resideInAPackage(LAUNCHER)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage(ROOT + ".*..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(LAUNCHER, ROOT + ".neo4j.projection.time")))
                .check(PRODUCT);
    }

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
    void eachPackageUsesOnlyThoseAboveItInTheManual() throws IOException {
        List<String> order = packagesInTheManual();
        assertThat(order)
                .containsExactlyInAnyOrderElementsOf(PRODUCT.stream()
                        .map(ArchitectureTest::packageOf)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList());
        assertThat(dependencies()
                        .filter(use -> order.indexOf(packageOf(use.getTargetClass()))
                                > order.indexOf(packageOf(use.getOriginClass())))
                        // The public settings of `persistence` lie beside its solver, and cannot move.
                        .filter(use -> !(packageOf(use.getOriginClass()).startsWith("solver.persistence.")
                                && packageOf(use.getTargetClass()).equals("solver.persistence")
                                && use.getTargetClass()
                                        .getName()
                                        .matches(".*\\.(PersistenceSettings|Threshold|DurationRule|Search)(\\$.*)?"))))
                .isEmpty();
    }

    @Test
    void noModelUsesAnother() {
        slices().matching(ROOT + ".diffusion.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAnyPackage("..diffusion.network", "..diffusion.model"))
                .check(PLUGIN);
    }

    @Test
    void noSolverUsesAnotherButSpread() {
        slices().matching(ROOT + ".solver.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAnyPackage(
                                "..solver.spread", "..solver.choosing", "..solver.measuring"))
                .check(PLUGIN);
    }

    @Test
    void noPackageGrowsIntoAHeap() {
        assertThat(topLevelTypes().collect(Collectors.groupingBy(ArchitectureTest::packageOf, Collectors.counting())))
                .allSatisfy((name, types) -> assertThat(types).as(name).isLessThanOrEqualTo(MOST_TYPES_IN_A_PACKAGE));
    }

    @Test
    void noTwoTypesShareAName() {
        assertThat(topLevelTypes().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    @Test
    void theGuidesNameOnlyTypesThatExist() throws IOException {
        Set<String> types = PRODUCT.stream().map(JavaClass::getSimpleName).collect(Collectors.toSet());
        for (String page : List.of("docs/architecture.md", "docs/glossary.md")) {
            assertThat(Pattern.compile("`([A-Z][a-z]\\w*)[`.]")
                            .matcher(Files.readString(Path.of(page)))
                            .results()
                            .map(name -> name.group(1)))
                    .filteredOn(name -> !types.contains(name) && !name.endsWith("Test"))
                    .as(page)
                    .isSubsetOf("EverySolver", "RandomCases", "SecurityContext", "TestDatabase");
        }
    }

    @Test
    void theManualListsEveryTypeOfTheJavaApi() throws IOException {
        assertThat(Files.readString(Path.of("docs/java.md")))
                .contains(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.isAnnotatedWith(Internal.class)
                                && !type.getPackage().isAnnotatedWith(Internal.class))
                        .map(type -> "`" + type.getSimpleName() + "`")
                        .toList());
    }

    /** The first column of the table of packages. */
    private static List<String> packagesInTheManual() throws IOException {
        return Pattern.compile("(?m)^\\| `([a-z0-9.]+)` \\|")
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
    }

    private static Stream<Dependency> dependencies() {
        return PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT));
    }

    private static Stream<JavaClass> topLevelTypes() {
        return PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static String packageOf(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.", "");
    }
}
