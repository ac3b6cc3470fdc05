package org.temporalinfluence.solver.future;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.forecast.Forecaster;
import org.temporalinfluence.forecast.History;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainSimulator;
import org.temporalinfluence.reference.PlainSnapshot;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Selection;

/**
 * Where habits are steady and people few, decayed means are nearly the best forecast, and training has mostly noise to
 * offer.
 */
class SmallNetworksTest {
    private static final int PEOPLE = 120;
    private static final int COLLEAGUES = 6;
    private static final int KNOWN_SNAPSHOTS = 10;
    /** Seeds are scored on many next snapshots, so that the luck of one does not decide. */
    private static final int NEXT_SNAPSHOTS = 100;

    private static final int RUNS_ON_EACH = 10;

    private static final List<Contacts> OFFICES =
            IntStream.range(0, 8).mapToObj(SmallNetworksTest::office).toList();

    @Test
    void learnedKnowsHowMuchEachWillWriteAsWellAsRecency() {
        assertThat(OFFICES)
                .allSatisfy(office -> assertThat(errorInArcsOut(Predictor.LEARNED, office))
                        .isLessThan(errorInArcsOut(Predictor.RECENCY, office)));
    }

    @Test
    void learnedsSeedsKeepUpWithRecencys() {
        assertThat(OFFICES.stream()
                        .mapToDouble(office ->
                                spreadToCome(Predictor.LEARNED, office) / spreadToCome(Predictor.RECENCY, office))
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.99);
    }

    /** Each writes to a few colleagues at a rate of their own, and now and then to a crowd. */
    private static Contacts office(long seed) {
        Random random = new Random(seed);
        List<Contacts.Row> rows = new ArrayList<>();
        for (int person = 0; person < PEOPLE; person++) {
            int[] colleagues = random.ints(COLLEAGUES, 0, PEOPLE).toArray();
            double toAColleague = random.nextDouble() * random.nextDouble();
            double toACrowd = 0.05 * toAColleague * random.nextExponential();
            for (int snapshot = 0; snapshot < KNOWN_SNAPSHOTS + NEXT_SNAPSHOTS; snapshot++) {
                IntStream crowd = random.ints(random.nextDouble() < toACrowd ? PEOPLE / 4 : 0, 0, PEOPLE);
                IntStream written = IntStream.of(colleagues).filter(colleague -> random.nextDouble() < toAColleague);
                for (int target : IntStream.concat(written, crowd).toArray()) {
                    rows.add(new Contacts.Row(person, target, snapshot, 1));
                }
            }
        }
        return new Contacts(PEOPLE, KNOWN_SNAPSHOTS + NEXT_SNAPSHOTS, rows);
    }

    /** Squared, against each person's mean in the snapshots to come. */
    private static double errorInArcsOut(Predictor predictor, Contacts office) {
        float[] expected = Jobs.run(
                2,
                execution -> new Forecaster(
                                new History(office.before(KNOWN_SNAPSHOTS).graph(), execution), execution)
                        .forecast(predictor, 0, false)
                        .forecast()
                        .activity()
                        .out());
        int[] toCome =
                office.graph().slice(KNOWN_SNAPSHOTS, office.snapshotCount()).outDegrees();
        return IntStream.range(0, PEOPLE)
                .mapToDouble(person -> Math.pow(expected[person] - (double) toCome[person] / NEXT_SNAPSHOTS, 2))
                .sum();
    }

    private static double spreadToCome(Predictor predictor, Contacts office) {
        List<Integer> seeds = RandomCases.nodesOf(Jobs.run(
                2,
                execution -> Forecasts.solver(predictor, Diffusion.DEFAULT, null)
                        .solve(office.before(KNOWN_SNAPSHOTS).graph(), Selection.of(20), execution)));
        List<PlainSnapshot> snapshots = office.snapshots(Diffusion.DEFAULT);
        return snapshots.subList(KNOWN_SNAPSHOTS, snapshots.size()).stream()
                .mapToDouble(next ->
                        new PlainSimulator(next, 0).spread(seeds, RUNS_ON_EACH).mean())
                .sum();
    }
}
