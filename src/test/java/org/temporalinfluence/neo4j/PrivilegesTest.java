package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls by restricted {@link Role}s. The timeout ends a solve that should never have begun. */
@Timeout(60)
class PrivilegesTest extends CypherTest {
    private static final String GRAPH = "{relationshipTypes: 'SENT', timeProperty: 'at', snapshotDuration: 20}";
    private static final String ENDLESS = "monteCarloSimulations: 2000000000, propagationProbability: 0.5, ";
    private static final String EVERYTHING = "MATCH (n) RETURN [labels(n), properties(n)] ORDER BY n.name";

    @BeforeEach
    void createStars() {
        createMessages("a>b@1 a>c@1 a>d@1 x>y@11 x>z@11");
    }

    @Test
    void marksOnHiddenNodesAreWarnedOf() {
        rows(write("writeProperty: 'p'"));
        rows("MATCH (a {name: 'a'}) SET a:Secret");

        assertWarnings(new Role().hidingLabel("Secret").row(write("writeProperty: 'p'")))
                .anyMatch(warning -> warning.contains("earlier marks on hidden nodes") && warning.contains("TRAVERSE"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p", "pRank", "alone"})
    void aPropertyThatCannotBeReadIsNeverOverwritten(String key) {
        rows("MATCH (a {name: 'a'}) SET a." + key + " = 'mine'");
        List<Object> before = column(EVERYTHING);

        new Role()
                .notReading(key)
                .assertRefusal(write("writeProperty: 'p', spreadProperty: 'alone'"))
                .contains("`" + key + "` but not read it", "READ");

        assertThat(column(EVERYTHING)).isEqualTo(before);
    }

    @Test
    void marksThatCannotBeReadAreWarnedOfWhenThereAreNoNewOnes() {
        rows(write("writeProperty: 'p'"));
        String emptyWindow = write("writeProperty: 'p'").replace("20}", "20, from: 99}");

        assertWarnings(new Role().notReading("pRank").row(emptyWindow))
                .anyMatch(warning -> warning.contains("earlier marks were not cleared"));
    }

    @Test
    void aPropertyThatCanBeReadOnlyOnSomeNodesIsWarnedOf() {
        rows("MATCH (a {name: 'a'}) SET a:Vip, a.p = 'mine'");

        assertWarnings(new Role().notReading("p", "Vip").row(write("writeProperty: 'p'")))
                .singleElement()
                .asString()
                .contains("`p` or `pRank`", "overwritten unseen");
    }

    @Test
    void restrictionsThatCannotTouchTheMarksGiveNoWarning() {
        rows("CREATE ({salary: 1})-[:PAYS]->()");

        assertWarnings(new Role().notReading("salary").hidingType("PAYS").row(write("writeProperty: 'p'")))
                .isEmpty();
    }

    @Test
    void linksThatCannotBeSeenAreRefusedOrWarnedOf() {
        rows(writeLinks("NEXT"));
        rows("MATCH (a {name: 'a'}) SET a:Secret");

        new Role()
                .notReading("influenceForecast")
                .assertRefusal(writeLinks("NEXT"))
                .contains("`influenceForecast`");
        assertThat(value("MATCH ()-[link:NEXT]->() RETURN count(link)")).isEqualTo(5L);
        for (Role role : List.of(new Role().hidingLabel("Secret"), new Role().hidingType("NEXT"))) {
            assertWarnings(role.row(writeLinks("NEXT"))).anyMatch(warning -> warning.contains("earlier `NEXT` links"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            writeProperty: 'neverSeen'                      | `neverSeen` | CREATE NEW PROPERTY NAME
            writeProperty: 'at'                             | `atRank`    | CREATE NEW PROPERTY NAME
            writeProperty: 'p', spreadProperty: 'neverSeen' | `neverSeen` | CREATE NEW PROPERTY NAME
            writeProperty: 'p', writeLabel: 'NeverSeen'     | `NeverSeen` | CREATE NEW NODE LABEL
            """)
    void anEditorIsRefusedANewNameBeforeTheSolve(String keys, String name, String privilege) {
        rows(write("writeProperty: 'p'"));

        new Role().withoutNameManagement().assertRefusal(write(ENDLESS + keys)).contains(name, privilege);
        new Role()
                .withoutNameManagement()
                .hidingLabel("Secret")
                .assertRefusal(write(ENDLESS + keys))
                .contains(name, privilege);
    }

    @Test
    void anEditorWritesOnceTheNamesExist() {
        Role editor = new Role().withoutNameManagement();
        editor.assertRefusal(writeLinks("NEVER_SEEN"))
                .contains("CREATE NEW RELATIONSHIP TYPE", "db.createRelationshipType");
        rows("CALL db.createProperty('edited') CALL db.createProperty('editedRank') CALL db.createLabel('Edited')");
        String write = write("writeProperty: 'edited', writeLabel: 'Edited'");

        assertWarnings(editor.row(write)).isEmpty();
        assertThat(column("MATCH (n:Edited) RETURN n.name")).containsExactly("a");
    }

    @Test
    void aLabelThatExistsIsNotNewToARoleThatCannotTraverseIt() {
        rows("CALL db.createProperty('p') CALL db.createProperty('pRank') CALL db.createLabel('Untraversed')");

        new Role()
                .withoutNameManagement()
                .hidingLabel("Untraversed")
                .rows(write("writeProperty: 'p', writeLabel: 'Untraversed'") + " YIELD nodesCleared");

        assertThat(column("MATCH (n:Untraversed) RETURN n.name")).containsExactly("a");
    }

    @Test
    void noOtherProcedureIsNeeded() {
        Role role = new Role().executingOnlyOurProcedures();

        role.rows("CALL influence.graph.project('g', " + GRAPH + ")");

        assertThat(role.rows("CALL influence.spread.write('g', {seedSetSize: 1, writeProperty: 'p'})"))
                .hasSize(1);
        assertThatThrownBy(() ->
                        role.rows("CALL influence.graph.list() YIELD graphName CALL db.info() YIELD id RETURN id"))
                .hasMessageContaining("not allowed");
    }

    @Test
    void aWarningPrintsNoKeyThatTheCallerMayNotRead() {
        rows("MATCH (a {name: 'a'}) SET a:Secret, a.name = 'confidential'");
        rows("CALL influence.graph.project('g', {nodeKey: 'name'})");
        String solve = "CALL influence.spread.stats('g', {seedSetSize: 1})";

        for (Role role : List.of(
                new Role().hidingLabel("Secret"),
                new Role().notReading("name"),
                new Role().notReading("name", "Secret"))) {
            assertWarnings(role.row(solve))
                    .singleElement()
                    .asString()
                    .contains("hidden from your role", "the node with id")
                    .doesNotContain("confidential");
        }
        rows("MATCH (a:Secret) DETACH DELETE a");
        assertWarnings(row(solve)).singleElement().asString().contains("name: 'confidential'");
    }

    @Test
    void projectingOneTypeCountsNoOther() {
        // Enough contacts for the progress to be shown, which needs a total.
        rows("MATCH (x {name: 'x'}), (y {name: 'y'}) UNWIND range(1, 70000) AS i CREATE (x)-[:SENT]->(y)");
        String project = "CALL influence.graph.project('g', {relationshipTypes: 'SENT', replace: true})";
        Role before = new Role().hidingLabel("Secret");
        Role after = new Role().hidingLabel("Secret");

        before.rows(project);
        rows("UNWIND range(1, 5000) AS i CREATE ()-[:UNRELATED]->()");
        after.rows(project);

        assertThat(after.nodesRead.get()).isCloseTo(before.nodesRead.get(), Offset.offset(1000L));
    }

    @Test
    void onlyAnAdministratorMayListOrDropOthersProjections() {
        rows("CALL influence.graph.project('g')");

        for (String call : List.of("influence.admin.list()", "influence.admin.drop('g')")) {
            assertThatThrownBy(() -> new Role().rows("CALL " + call)).hasMessageContaining("admin procedure");
        }
        assertThat(value("RETURN influence.graph.exists('g')")).isEqualTo(true);
    }

    private static String write(String keys) {
        return "CALL influence.spread.write(" + GRAPH + ", {seedSetSize: 1, " + keys + "})";
    }

    private static String writeLinks(String type) {
        return "CALL influence.future.links.write(" + GRAPH
                + ", {predictor: 'LAST_SNAPSHOT', topN: 9, writeRelationshipType: '" + type + "'})";
    }
}
