package org.temporalinfluence.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainLog;
import org.temporalinfluence.reference.PlainLog.Adoption;
import org.temporalinfluence.reference.PlantedCascades;

/** Fits to logs whose truth is known. */
class LearnerTest {
    private static final String NO_BETTER = "does not beat the best constant";

    private static final PlantedCascades PLANTED = PlantedCascades.withFactors(
            PlantedCascades.randomLinks(400, 15, 0, new Random(1)), 0.012, () -> 0.3, new Random(2));
    private static final PlainLog LOG = PLANTED.log(1500, 4, new Random(3));

    private record Fit(LearnedArcs arcs, List<String> warnings) {}

    @Test
    void aLongLogGivesEachArcItsOwnProbabilityAndDelayThoughTheyShareTheCredit() {
        Random random = new Random(4);
        Contacts diamond = new Contacts(
                4,
                1,
                List.of(
                        new Contacts.Row(0, 1, 0, 0.7),
                        new Contacts.Row(0, 2, 0, 0.5),
                        new Contacts.Row(0, 3, 0, 0.05),
                        new Contacts.Row(1, 3, 0, 0.6),
                        new Contacts.Row(2, 3, 0, 0.2),
                        new Contacts.Row(3, 0, 0, 0.3)));
        PlantedCascades planted = PlantedCascades.of(diamond, () -> random.nextDouble(0.2, 0.9));

        LearnedArcs learned = fit(diamond, planted.log(30_000, 1, random)).arcs;

        for (Contacts.Row row : diamond.rows()) {
            int arc = learned.arcBetween(row.source(), row.target());
            assertThat(learned.probability(arc)).as("%s", row).isCloseTo(row.weight(), within(0.025));
            assertThat(learned.meanDelay(arc))
                    .as("%s", row)
                    .isCloseTo(1 / planted.meetings().get(row), withinPercentage(row.weight() < 0.1 ? 30 : 10));
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 0.3", "10, 0.4", "30, 0.15"})
    void cascadesThatReachNearlyEveryoneStillGiveTheTruth(int arcsPerNode, double probability) {
        Random random = new Random(9);
        PlantedCascades planted =
                PlantedCascades.of(PlantedCascades.randomLinks(100, arcsPerNode, probability, random), () -> 1 / 3.0);

        LearnedArcs learned = fit(planted.truth(), planted.log(200, 2, random)).arcs;

        assertThat(learned.meanProbability()).isCloseTo(probability, withinPercentage(12));
        assertThat(learned.scorecard().constant()).isBetween(0.9 * probability, 1.4 * probability);
        assertThat(IntStream.range(0, learned.arcCount())
                        .mapToDouble(learned::meanDelay)
                        .average()
                        .orElseThrow())
                .isCloseTo(3, withinPercentage(20));
    }

    /** Items start all through 100 steps, so most tries are open under the first limit, and all under the second. */
    @ParameterizedTest
    @CsvSource({"70, false", "365, true"})
    void openTriesDoNotRaiseTheProbabilities(double maxDelay, boolean isTooShort) {
        Random random = new Random(10);
        PlantedCascades planted = PlantedCascades.of(PlantedCascades.randomLinks(200, 5, 0.12, random), () -> 0.5);
        PlainLog log = new PlainLog(planted.log(1000, 3, random).rows().stream()
                .map(row -> new Adoption(row.node(), row.item(), row.time() + row.item() % 100))
                .filter(row -> row.time() < 100)
                .toList());

        Fit fit = Jobs.run(
                2, job -> new Fit(Learner.learn(planted.truth().graph(), log.log(maxDelay), job), job.warnings()));

        assertThat(fit.arcs.meanProbability()).isCloseTo(0.12, withinPercentage(10));
        assertThat(fit.warnings.contains(LearningWarnings.SHORT_LOG)).isEqualTo(isTooShort);
    }

    @Test
    void aPairThatWasNeverSeenGetsWhatIsUsualForItsEnds() {
        List<Contacts.Row> rows = new ArrayList<>(PLANTED.truth().rows());
        Collections.shuffle(rows, new Random(7));
        Contacts seen = new Contacts(400, 1, rows.subList(400, rows.size()));
        NewPairPrior prior = fit(seen, PlantedCascades.of(seen, () -> 0.3).log(1500, 4, new Random(8)))
                .arcs
                .prior();

        List<Contacts.Row> unseen = rows.subList(0, 400).stream()
                .sorted(Comparator.comparingDouble(row -> prior.between(row.source(), row.target())))
                .toList();

        for (List<Contacts.Row> half : List.of(unseen.subList(0, 200), unseen.subList(200, 400))) {
            assertThat(half.stream()
                            .mapToDouble(row -> prior.between(row.source(), row.target()))
                            .sum())
                    .isCloseTo(half.stream().mapToDouble(Contacts.Row::weight).sum(), withinPercentage(30));
        }
    }

    @Test
    void factorsForecastBetterThanAConstantAndPredictTheRightNumber() {
        Fit fit = fit(PLANTED.truth(), LOG);
        Scorecard scorecard = fit.arcs.scorecard();

        assertThat(fit.warnings).isEmpty();
        assertThat(scorecard.learned().averagePrecision())
                .isGreaterThan(2 * scorecard.bestConstant().averagePrecision());
        assertThat(scorecard.learned().predictedFollowers())
                .isCloseTo((double) scorecard.trueFollowers(), withinPercentage(15));
        assertThat(scorecard.weightedCascade().predictedFollowers()).isGreaterThan(5.0 * scorecard.trueFollowers());
        assertThat(fit.arcs.meanProbability())
                .isCloseTo(
                        PLANTED.truth().rows().stream()
                                .mapToDouble(Contacts.Row::weight)
                                .average()
                                .orElseThrow(),
                        withinPercentage(10));
    }

    @Test
    void whereOneProbabilityIsTheTruthAWarningSaysSo() {
        for (int draw = 0; draw < 5; draw++) {
            Random random = new Random(draw);
            PlantedCascades planted = PlantedCascades.of(PlantedCascades.randomLinks(200, 8, 0.06, random), () -> 0.5);

            Fit fit = fit(planted.truth(), planted.log(600, 3, random));

            assertThat(fit.warnings).singleElement().asString().contains(NO_BETTER);
            assertThat(fit.arcs.scorecard().constant()).isCloseTo(0.06, withinPercentage(12));
        }
    }

    /** If the scored items were fitted to, each item's own arcs would stand out. */
    @Test
    void aLogThatCanOnlyBeLearnedByHeartEarnsNoPraise() {
        Random random = new Random(5);
        Contacts links = PlantedCascades.randomLinks(1000, 10, 0, random);
        List<Adoption> rows = new ArrayList<>();
        for (int item = 0; item < links.nodeCount(); item++) {
            rows.add(new Adoption(item, item, 0));
            rows.add(new Adoption(
                    links.rows().get(10 * item + random.nextInt(10)).target(), item, 1));
        }

        Fit fit = fit(links, new PlainLog(rows));

        // Guessing among ten neighbours scores 0.29, with a standard error of 0.02 here.
        assertThat(fit.arcs.scorecard().learned().averagePrecision()).isLessThan(0.4);
    }

    @Test
    void threadsAndTheOrderOfRowsChangeNothing() {
        List<Adoption> shuffled = new ArrayList<>(LOG.rows());
        shuffled.addAll(LOG.rows().subList(0, 500));
        Collections.shuffle(shuffled, new Random(6));

        LearnedArcs alone = Jobs.run(1, job -> Learner.learn(PLANTED.truth().graph(), LOG.log(null), job));
        LearnedArcs shared =
                Jobs.run(5, job -> Learner.learn(PLANTED.truth().graph(), new PlainLog(shuffled).log(null), job));

        assertThat(shared)
                .usingRecursiveComparison()
                .ignoringFields("peakBytes")
                .isEqualTo(alone);
    }

    @Test
    void aFitShowsItsProgressAndCanBeCancelledAnywhere() {
        List<Integer> shown = new ArrayList<>();
        long checks = checksOfFit(PLANTED.truth(), LOG, Long.MAX_VALUE, shown);

        assertThat(shown).hasSizeGreaterThan(4).isSorted();
        for (long after : new long[] {0, checks / 100, checks / 2, checks - 1}) {
            assertThatThrownBy(() -> checksOfFit(PLANTED.truth(), LOG, after, new ArrayList<>()))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void aFitStaysWithinTheBudgetOrIsRefused() {
        long peak = fit(PLANTED.truth(), LOG).arcs.peakBytes();

        for (long capacity : new long[] {peak, peak / 2}) {
            MemoryBudget budget = new MemoryBudget(capacity);
            try (Execution job = new Execution(2, null, Monitor.NONE, budget)) {
                if (capacity == peak) {
                    assertThat(Learner.learn(PLANTED.truth().graph(), LOG.log(null), job)
                                    .scorecard())
                            .isNotNull();
                } else {
                    assertThatThrownBy(() -> Learner.learn(PLANTED.truth().graph(), LOG.log(null), job))
                            .isInstanceOf(InfluenceException.class)
                            .hasMessageContaining("Not enough memory");
                }
            }
            assertThat(budget.available()).isEqualTo(capacity);
        }
    }

    @Test
    void aFitThatRunsOutOfTimeIsRoughAndSaysSo() {
        try (Execution job = new Execution(2, Duration.ofNanos(1), Monitor.NONE)) {
            LearnedArcs learned = Learner.learn(PLANTED.truth().graph(), LOG.log(null), job);

            assertThat(learned.scorecard()).isNull();
            assertThat(learned.meanProbability()).isBetween(0.02, 0.06);
            assertThat(job.warnings()).singleElement().asString().contains("`timeLimit`");
        }
    }

    /** Each item that the hub starts ranks all of its neighbours, so scoring every one would take quadratic time. */
    @Test
    void aHubThatStartsManyItemsIsValidatedOnASample() {
        int nodes = 40_000;
        Contacts star = Contacts.ofArcs(
                        nodes,
                        IntStream.range(1, nodes)
                                .flatMap(leaf -> IntStream.of(0, leaf))
                                .toArray())
                .undirected();
        List<Adoption> rows = new ArrayList<>();
        for (int leaf = 1; leaf < nodes; leaf++) {
            rows.addAll(List.of(new Adoption(0, leaf, 1), new Adoption(leaf, leaf, 2)));
        }

        LearnedArcs learned = fit(star, new PlainLog(rows)).arcs;

        assertThat(learned.followerCount()).isEqualTo(nodes - 1);
        assertThat(learned.scorecard().trueFollowers()).isBetween(100L, nodes / 5L / 4);
    }

    private static long checksOfFit(Contacts links, PlainLog log, long cancelAfter, List<Integer> shown) {
        AtomicLong checks = new AtomicLong();
        Monitor monitor = new Monitor() {
            @Override
            public void checkCancelled() {
                if (checks.getAndIncrement() >= cancelAfter) {
                    throw new CancellationException();
                }
            }

            @Override
            public void progress(String phase, int percent) {
                if (phase.equals(Learner.PHASE)) {
                    shown.add(percent);
                }
            }
        };
        try (Execution job = new Execution(1, null, monitor)) {
            Learner.learn(links.graph(), log.log(null), job);
        }
        return checks.get();
    }

    private static Fit fit(Contacts links, PlainLog log) {
        return Jobs.run(2, job -> new Fit(Learner.learn(links.graph(), log.log(null), job), job.warnings()));
    }
}
