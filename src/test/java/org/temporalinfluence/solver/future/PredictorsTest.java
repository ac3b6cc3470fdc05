package org.temporalinfluence.solver.future;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.forecast.Forecast;
import org.temporalinfluence.forecast.Forecaster;
import org.temporalinfluence.forecast.History;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Calibration;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainRanking;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Selection;

class PredictorsTest {
    @Test
    void learnedFindsThatLinksAlternate() {
        Random random = new Random(1);
        List<Contacts.Row> rows = new ArrayList<>();
        for (int link = 0; link < 200; link++) {
            int target = (link / 4 + 1 + link % 4) % 50;
            for (int snapshot = random.nextInt(2); snapshot < 11; snapshot += 2) {
                rows.add(new Contacts.Row(link / 4, target, snapshot, 1));
            }
        }
        Contacts contacts = new Contacts(50, 11, rows);

        assertThat(precisionOnLast(Predictor.LEARNED, contacts)).isGreaterThan(0.99);
        assertThat(precisionOnLast(Predictor.RECENCY, contacts)).isLessThan(0.6);
    }

    /** Each snapshot brings new paths of three hops, and closes the triangles of those that the one before brought. */
    @Test
    void sealFindsThatLinksCloseTriangles() {
        List<Contacts.Row> rows = new ArrayList<>();
        for (int path = 0; path < 7 * 30; path++) {
            int first = 4 * path;
            int snapshot = path / 30;
            IntStream.range(first, first + 3).forEach(node -> rows.add(new Contacts.Row(node, node + 1, snapshot, 1)));
            IntStream.range(first, first + 2)
                    .forEach(node -> rows.add(new Contacts.Row(node, node + 2, snapshot + 1, 1)));
        }
        Contacts contacts = new Contacts(4 * 7 * 30, 8, rows).undirected();

        assertThat(precisionOnLast(Predictor.SEAL, contacts)).isGreaterThan(0.95);
        assertThat(precisionOnLast(Predictor.RECENCY, contacts)).isZero();
    }

    @Test
    void learnedIsCalibratedWhereEachLinkHasASteadyChance() {
        Contacts contacts = Forecasts.friends(2000, 11, 2);
        Set<List<Integer>> truth = PlainRanking.linksIn(contacts, 10);

        List<PredictedLink> links =
                Forecasts.links(Predictor.LEARNED, contacts.before(10).graph(), 2);

        assertThat(new Calibration().add(links, truth).errors(500))
                .hasSizeGreaterThan(6)
                .allMatch(error -> Math.abs(error) < 0.06);
    }

    @ParameterizedTest
    @EnumSource(Predictor.class)
    void nothingFromThePredictedSnapshotOnReachesItsForecast(Predictor predictor) {
        Contacts contacts = Forecasts.friends(30, 8, 3);
        Stream<Contacts.Row> otherFuture =
                Forecasts.friends(40, 8, 4).rows().stream().filter(row -> row.snapshot() >= 6);
        Contacts changed = new Contacts(
                40,
                8,
                Stream.concat(contacts.before(6).rows().stream(), otherFuture).toList());
        FutureSolver solver = Forecasts.solver(predictor, Diffusion.DEFAULT, null);
        List<PredictedLink> fromThePastAlone =
                Forecasts.links(predictor, contacts.before(6).graph(), 1);

        Fold fold = Jobs.run(2, execution -> solver.backtest(changed.graph(), Selection.of(3), 2, execution))
                .get(0);
        FutureResult later =
                Jobs.run(2, execution -> solver.solve(changed.before(7).graph(), Selection.of(3), execution));

        double precision = PlainRanking.averagePrecision(
                fromThePastAlone, PredictedLink::probability, PlainRanking.linksIn(changed, 6));
        assertThat(fold.averagePrecision()).isCloseTo(precision, within(1e-12));
        assertThat(fold.seeds())
                .isEqualTo(RandomCases.nodesOf(Jobs.run(
                        1, execution -> solver.solve(contacts.before(6).graph(), Selection.of(3), execution))));
        // Validation reads the same snapshot from a history that holds it.
        assertThat(later.validation().averagePrecision())
                .isCloseTo(
                        precision,
                        within(predictor == Predictor.LAST_SNAPSHOT || predictor == Predictor.RECENCY ? 1e-12 : 0.03));
    }

    @ParameterizedTest
    @EnumSource(names = {"LEARNED", "SEAL"})
    void candidatesGrowWithTheArcsEvenAroundAHub(Predictor predictor) {
        int leaves = 3000;
        List<Contacts.Row> rows = IntStream.range(0, 3 * leaves)
                .mapToObj(i -> new Contacts.Row(1 + i % leaves, 0, i / leaves, 1))
                .toList();

        assertThat(Forecasts.links(predictor, new Contacts(leaves + 1, 3, rows).graph(), 2))
                .hasSizeBetween(2 * leaves, 10 * leaves);
    }

    /**
     * The only link from 1 to 0 is in the first snapshot, and the one from 3 to 2 in none. Both are candidates as
     * reverses.
     */
    @Test
    void aLongHistoryIsReadInPartButItsOldLinksAreNotNew() {
        List<Contacts.Row> rows = new ArrayList<>(List.of(new Contacts.Row(1, 0, 0, 1)));
        IntStream.range(0, 30)
                .forEach(snapshot -> IntStream.range(0, 5)
                        .forEach(pair -> rows.add(new Contacts.Row(2 * pair, 2 * pair + 1, snapshot, 1))));
        try (Execution execution = new Execution(2, null, Monitor.NONE)) {
            History history = new History(new Contacts(10, 30, rows).graph(), 77, execution);
            Forecaster.Answer answer = new Forecaster(history, execution).forecast(Predictor.LEARNED, 0, true);
            Forecast forecast = answer.forecast();
            IntPredicate isNew = history.newAmong(forecast.ranked(), forecast);

            assertThat(history.graph().arcCount()).isEqualTo(75);
            assertThat(answer.validation().snapshot()).isEqualTo(29);
            assertThat(Arrays.stream(forecast.ranked())
                            .mapToObj(link -> forecast.source(link) + ">" + forecast.target(link)
                                    + (isNew.test(link) ? " new" : "")))
                    .contains("0>1", "1>0", "3>2 new");
        }
    }

    @Test
    void theUnreadPartOfAHistoryDoesNotCountAsEmpty() {
        TemporalGraph graph = Forecasts.friends(30, 40, 6).graph();
        try (Execution execution = new Execution(2, null, Monitor.NONE)) {
            Function<History, double[]> chances = history -> {
                Forecast forecast = new Forecaster(history, execution)
                        .forecast(Predictor.RECENCY, 0, false)
                        .forecast();
                return IntStream.range(0, forecast.size())
                        .mapToDouble(forecast::probability)
                        .toArray();
            };

            assertThat(chances.apply(new History(graph, 1, execution)))
                    .isNotEmpty()
                    .containsExactly(chances.apply(new History(graph.slice(30, 40), execution)));
        }
    }

    @Test
    void trainingShowsProgressAndObeysTerminationAndTheTimeLimit() {
        TemporalGraph graph = Forecasts.friends(30, 8, 5).graph();
        FutureSolver solver = Forecasts.solver(Predictor.SEAL, Diffusion.DEFAULT, null);
        Monitor endsInTraining = new Monitor() {
            private volatile boolean ended;

            @Override
            public void progress(String phase, int percent) {
                ended |= phase.startsWith("Training") && percent > 10;
            }

            @Override
            public void checkCancelled() {
                if (ended) {
                    throw new CancellationException();
                }
            }
        };

        try (Execution ended = new Execution(2, null, endsInTraining);
                Execution late = new Execution(2, Duration.ofNanos(1), Monitor.NONE)) {
            assertThatThrownBy(() -> solver.links(graph, 5, ended)).isInstanceOf(CancellationException.class);
            assertThat(solver.solve(graph, Selection.of(3), late).predictor()).isEqualTo(Predictor.RECENCY);
            assertThat(late.warnings()).anyMatch(warning -> warning.contains("`SEAL` did not finish"));
        }
    }

    private static double precisionOnLast(Predictor predictor, Contacts contacts) {
        int last = contacts.snapshotCount() - 1;
        return PlainRanking.averagePrecision(
                Forecasts.links(predictor, contacts.before(last).graph(), 2),
                PredictedLink::probability,
                PlainRanking.linksIn(contacts, last));
    }
}
