package org.temporalinfluence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs, values, budgets and targets through Cypher, in all six solvers. Every arc is certain. */
class BudgetsAndTargetsTest extends CypherTest {
    private static final String GRAPH = "{timeProperty: 'at', snapshotDuration: 1}";
    private static final String STARS = "a>a1 a>a2 a>a3 a>a4 a>a5 b>b1 b>b2 b>b3 c>c1 c>c2";

    /** Each with the keys under which it reaches just what the arcs lead to. */
    enum Question {
        SPREAD("spread", ""),
        TIME_CRITICAL("timeCritical", ", deadline: 5, meetingProbability: 1"),
        PRIORITY("priority", ", priorityNodes: 'Person', priorityThreshold: 0"),
        CPSIR("cpsir", ", reinforcement: 99, activeWindow: 2"),
        ORIGINAL("cpsir", ", reinforcement: 99, activeWindow: 2, rule: 'ORIGINAL'"),
        FUTURE("future", ", predictor: 'LAST_SNAPSHOT', linkThreshold: 0.5"),
        PERSISTENCE("persistence", ", minSpread: 10");

        private final String solver;
        private final String keys;

        Question(String solver, String keys) {
            this.solver = solver;
            this.keys = keys;
        }

        String call(String mode, String more) {
            return "CALL influence." + solver + "." + mode + "(" + GRAPH + ", {propagationProbability: 1" + keys + ", "
                    + more + "})";
        }

        Map<String, Object> stats(String more) {
            return row(
                    call("stats", more) + " YIELD seeds, scores, totalSpread, totalCost, targetMet, warnings"
                            + " RETURN [seed IN seeds | seed.name] AS names, scores, totalSpread, totalCost, targetMet, warnings");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCheapNodeDoesNotKeepTheHubOut(Question question) {
        create("h>1 h>2 h>3 h>4 h>5 h>6 h>7 h>8 h>9");
        rows("MATCH (n) SET n.fee = 10");
        rows("CREATE (:Person {name: 'lone', fee: 0.5})");

        assertThat(row(question.call("stats", "budget: 10, costProperty: 'fee'")
                                .replace("{timeProperty", "{nodeLabels: 'Person', timeProperty")
                        + " YIELD seeds, totalSpread, totalCost, targetMet, nodeCount"
                        + " RETURN [seeds[0].name, size(seeds), totalSpread, totalCost, targetMet, nodeCount] AS all"))
                .containsValue(Arrays.asList("h", 1L, 10.0, 10.0, null, 11L));
    }

    @ParameterizedTest
    @EnumSource
    void everyModeCountsWorth(Question question) {
        create("a>b c>d c>e");
        rows("MATCH (n {name: 'b'}) SET n.worth = 10");
        rows("MATCH (n {name: 'a'}) SET n:Mine, n.fee = 2.5");
        String keys = "valueProperty: 'worth', defaultValue: 1, costProperty: 'fee', defaultCost: 7";

        assertThat(question.stats("seedSetSize: 1, " + keys))
                .contains(entry("names", List.of("a")), entry("totalSpread", 11.0), entry("totalCost", 2.5));
        assertThat(row(question.call("stream", "seedSetSize: 1, " + keys))).containsEntry("cost", 2.5);
        assertThat(row(question.call("evaluate", "seeds: 'Mine', " + keys)))
                .contains(entry("totalSpread", 11.0), entry("totalCost", 2.5), entry("targetMet", null));
        assertThat(rows(question.call("reach", "seeds: 'Mine', " + keys))).hasSize(2);
        assertThat((long) row(question.call("estimate", "budget: 3, " + keys)).get("bytesMax"))
                .isPositive();
        assertThat(row(question.call("write", "budget: 3, writeProperty: 'p', spreadProperty: 'alone', " + keys)))
                .containsEntry("totalCost", 2.5);
        assertThat(column("MATCH (n) RETURN round(n.alone, 1) ORDER BY n.name"))
                .containsExactly(11.0, 10.0, 3.0, 1.0, 1.0);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PERSISTENCE")
    void aTargetTakesTheFewestSeedsOrComesClosest(Question question) {
        create(STARS);

        for (String algorithm : List.of("", ", algorithm: 'DEGREE'")) {
            assertThat(question.stats("targetSpread: 10" + algorithm))
                    .contains(
                            entry("names", List.of("a", "b")), entry("targetMet", true), entry("warnings", List.of()));
            Map<String, Object> tooMuch = question.stats("targetSpread: 14" + algorithm);
            assertThat(tooMuch)
                    .contains(
                            entry("names", List.of("a", "b", "c")),
                            entry("totalSpread", 13.0),
                            entry("targetMet", false));
            assertWarnings(tooMuch).singleElement().asString().contains("`targetSpread` of 14", "about 13.");
        }
        assertThat(question.stats("targetSpread: 10, budget: 1"))
                .contains(entry("names", List.of("a")), entry("targetMet", false));
        assertThat(question.stats("targetSpread: 11, seedSetSize: 2"))
                .contains(entry("totalSpread", 10.0), entry("targetMet", false));
        assertThat(question.stats("targetSpread: 5, seedSetSize: 3"))
                .contains(entry("names", List.of("a")), entry("targetMet", true));
    }

    @Test
    void persistenceKeepsSeedsThatOnlyPassTogetherAndNoOthers() {
        create(STARS);

        for (String keys : List.of("budget: 5", "targetPersistence: 2", "targetPersistence: 2, algorithm: 'DEGREE'")) {
            assertThat(Question.PERSISTENCE.stats(keys))
                    .contains(entry("names", List.of("a", "b")), entry("scores", List.of(2.0, 2.0)));
        }
        Map<String, Object> tooLong = Question.PERSISTENCE.stats("targetPersistence: 3");
        assertThat(tooLong).contains(entry("names", List.of("a", "b")), entry("targetMet", false));
        assertWarnings(tooLong).singleElement().asString().contains("`targetPersistence` of 3", "about 2.");
        Map<String, Object> tooLittle = Question.PERSISTENCE.stats("budget: 1");
        assertThat(tooLittle).containsEntry("names", List.of());
        assertWarnings(tooLittle).singleElement().asString().contains("none are chosen", "would hold 6");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PERSISTENCE")
    void freeSeedsThatAddNothingStayOut(Question question) {
        create(STARS);
        rows("MATCH (n) SET n.fee = CASE size(n.name) WHEN 1 THEN 1 ELSE 0 END");

        assertThat(question.stats("budget: 100, costProperty: 'fee'")).containsEntry("names", List.of("a", "b", "c"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"RIS", "DEGREE", "RANDOM", "CELF"})
    void sumsOfMoneyDoNotDrift(String algorithm) {
        create(STARS);
        rows(
                "MATCH (n) SET n.fee = CASE n.name WHEN 'c2' THEN 2 ELSE 0.1 END, n.dear = CASE n.name WHEN 'a' THEN 1e9 + 0.01 ELSE 1e9 END");
        String call = "CALL influence.spread.stats({}, {propagationProbability: 0, algorithm: '" + algorithm
                + "', %s}) YIELD seeds, totalCost RETURN [size(seeds), totalCost]";

        assertThat(value(call.formatted("budget: 1, costProperty: 'fee'"))).isEqualTo(List.of(10L, 1.0));
        assertThat(value(call.formatted("budget: 0.3, costProperty: 'fee'"))).isEqualTo(List.of(3L, 0.3));
        assertThat(value(call.formatted("budget: 1e9, costProperty: 'dear'"))).isEqualTo(List.of(1L, 1e9));
    }

    @ParameterizedTest
    @EnumSource
    void aScheduledJobLivesOnWithoutSeeds(Question question) {
        create(STARS);
        rows("MATCH (n) SET n.fee = 3, n.worth = 0, n:Everyone");

        Map<String, Object> broke = question.stats("budget: 2.5, costProperty: 'fee'");
        Map<String, Object> worthless = question.stats("seedSetSize: 2, valueProperty: 'worth'");

        assertThat(List.of(broke, worthless))
                .allSatisfy(row -> assertThat(row)
                        .contains(entry("names", List.of()), entry("totalSpread", 0.0), entry("totalCost", 0.0)));
        assertWarnings(broke).singleElement().asString().contains("`budget` of 2.5 buys no one", "costs 3.");
        assertWarnings(worthless).singleElement().asString().contains("worth 0");
        assertThat(row(question.call("evaluate", "seeds: 'Everyone', valueProperty: 'worth'")))
                .containsEntry("totalSpread", 0.0);
        assertThat(rows(question.call("estimate", "budget: 2.5, costProperty: 'fee', valueProperty: 'worth'")))
                .hasSize(1);
        assertThat(rows(question.call("estimate", "budget: 2.5, costProperty: 'fee'")))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "null", "1.0 / 0", "0.0 / 0", "'12'", "true"})
    void aBadAmountIsNamedBeforeAnythingIsWritten(String amount) {
        create("a>b c>d");
        rows("MATCH (n) SET n.amount = CASE n.name WHEN 'c' THEN " + amount + " ELSE 1 END, n:Everyone");

        for (String key : List.of("costProperty", "valueProperty")) {
            String keys = key + ": 'amount'";
            for (String call : List.of(
                    Question.SPREAD.call("write", "seedSetSize: 1, writeProperty: 'p', " + keys),
                    Question.PERSISTENCE.call("evaluate", "seeds: 'Everyone', " + keys),
                    Question.CPSIR.call("reach", "seeds: 'Everyone', " + keys))) {
                assertRefusal(call).contains("`amount`", "name: 'c'");
            }
        }
        assertThat(value("MATCH (n) RETURN count(n.p)")).isEqualTo(0L);
    }

    @Test
    void onlyCandidatesAndGivenSeedsNeedACostAndRequiredSeedsArePaidFor() {
        create(STARS);
        rows("MATCH (n) WHERE size(n.name) = 1 SET n:Hub, n.fee = 4");
        rows("MATCH (n {name: 'c'}) SET n:Signed");
        String keys = "costProperty: 'fee', candidates: 'Hub', requiredSeeds: 'Signed', budget: ";

        assertThat(Question.SPREAD.stats(keys + 8))
                .contains(entry("names", List.of("c", "a")), entry("totalCost", 8.0));
        assertThat(Question.SPREAD.stats(keys + 4)).containsEntry("names", List.of("c"));
        assertRefusal(Question.SPREAD.call("stats", keys + 3.99))
                .contains("`requiredSeeds` cost 4", "`budget`", "3.99");
    }

    @Test
    void aKeyWithoutAPlaceIsRefusedWithWhatToDoInstead() {
        create(STARS);
        rows("MATCH (n) SET n.fee = 1");
        rows("CALL influence.graph.project('g', {})");

        assertRefusal("CALL influence.spread.stats('g', {})")
                .contains("`seedSetSize` is required", "`budget`", "`targetSpread`");
        assertRefusal("CALL influence.spread.stats('g', {budget: 1, costProperty: 'fee'})")
                .contains("`costProperty`", "`nodeProperties`");
        assertRefusal("CALL influence.spread.stats('g', {budget: 1, defaultCost: 1})")
                .contains("without a `costProperty`");
        assertRefusal("CALL influence.spread.stats('g', {budget: -1})").contains("`budget` must be");
        assertRefusal("CALL influence.spread.evaluate('g', {seeds: [], budget: 1})")
                .contains("`budget`", "no effect");
        assertRefusal("CALL influence.spread.reach('g', {seeds: [], targetSpread: 1})")
                .contains("`targetSpread`", "no effect");
        assertRefusal("CALL influence.spread.stats('g', {budget: 1, algorithm: 'IMM'})")
                .contains("'IMM' has no place for `budget`", "'RIS', 'CELF', 'DEGREE', 'RANDOM'");
        assertRefusal(Question.TIME_CRITICAL.call("stats", "targetSpread: 1, algorithm: 'CELF'"))
                .contains("'RIS', 'DEGREE', 'RANDOM'.");
        assertRefusal(Question.PRIORITY.call("stats", "budget: 1, algorithm: 'SAR'"))
                .contains("'BALANCED'");
        assertRefusal(Question.PRIORITY.call("next", "budget: 1"))
                .contains("adaptive campaign", "`budget`", "'BALANCED'");
        assertRefusal(Question.PERSISTENCE.call("stats", "budget: 1, algorithm: 'LAZY_REPLACE'"))
                .contains("'LOCAL_SEARCH'");
        assertRefusal(Question.PERSISTENCE.call("stats", "budget: 1, estimator: 'COMPRESSED'"))
                .contains("'SAMPLED'");
        assertRefusal(Question.PERSISTENCE.call("stats", "targetSpread: 1")).contains("targetPersistence");
    }

    @Test
    void theNewColumnsComeLastAndTheConfigurationCanBePassedAgain() {
        create(STARS);
        rows("MATCH (n) SET n.fee = size(n.name)");

        assertThat(
                        column(
                                "SHOW PROCEDURES YIELD name, returnDescription AS columns WHERE name =~ 'influence.[a-zA-Z]+.(stats|write|evaluate)'"
                                        + " AND name <> 'influence.learn.stats' RETURN DISTINCT [column IN columns[-2..] | column.name]"))
                .containsExactly(List.of("totalCost", "targetMet"));
        assertThat(value(
                        Question.SPREAD.call("stats", "targetSpread: 9, budget: 5, costProperty: 'fee', defaultCost: 1")
                                + " YIELD configuration, seeds AS first CALL influence.spread.stats(" + GRAPH
                                + ", configuration) YIELD seeds, targetMet RETURN seeds = first AND targetMet"))
                .isEqualTo(true);
    }

    @Test
    void aBacktestChoosesWithinTheBudgetAndCountsWorth() {
        create("a>b c>d c>e");
        rows("MATCH (n) SET n.worth = CASE n.name WHEN 'b' THEN 10 ELSE 1 END");

        for (String limit : List.of("budget: 1", "targetSpread: 11")) {
            assertThat(row(Question.FUTURE.call("backtest", "folds: 1, valueProperty: 'worth', " + limit)))
                    .contains(entry("realizedSpread", 11.0), entry("hindsightSpread", 11.0));
        }
    }

    /** The same arcs in two snapshots. */
    private static void create(String arcs) {
        createMessages(arcs.replaceAll("(\\S+)", "$1@0 $1@1"));
    }
}
