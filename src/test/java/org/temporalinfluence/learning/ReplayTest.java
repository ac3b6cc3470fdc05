package org.temporalinfluence.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.learning.tries.TriedArcs;
import org.temporalinfluence.learning.tries.Tries;
import org.temporalinfluence.learning.tries.TryFinder;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainLog;
import org.temporalinfluence.reference.PlainLog.Adoption;
import org.temporalinfluence.reference.PlantedCascades;

/** The forecasts behind the scale and the validation, against exact enumeration. */
class ReplayTest {
    private static final int NODES = 6;
    private static final Diffusion BY_WEIGHT =
            new Diffusion(Model.IC, new Probability.FromProperty(Contacts.PROPERTY), RepeatedContacts.ONCE);
    private static final Replay.Effort EFFORT = new Replay.Effort(40_000, Long.MAX_VALUE, 0);

    @Test
    void followersAndPrecisionAreThoseOfAllWorldsAtAnyScale() {
        Random random = new Random(2);
        int ranked = 0;
        for (int round = 0; round < 30; round++) {
            double scale = random.nextDouble(0.3, 2);
            Contacts links = weighed(PlantedCascades.randomLinks(NODES, 2, 0, random), row -> random.nextDouble(0.8));
            Enumeration worlds = new Enumeration(weighed(links, row -> 1 - Math.pow(1 - row.weight(), scale))
                    .union(BY_WEIGHT));
            Contacts.Row first = links.rows().get(0);
            PlainLog log = new PlainLog(List.of(
                    new Adoption(first.source(), 0, 0),
                    new Adoption(first.target(), 0, 1),
                    new Adoption(random.nextInt(NODES), 0, 2),
                    new Adoption(random.nextInt(NODES), 0, 2)));
            PlainLog.Forecasts exact = log.score(links, seeds -> chances(worlds, seeds, 0));

            Replay.Score score = replay(links, log, scale, exact.predictedFollowers());

            assertThat(score.predictedFollowers()).isCloseTo(exact.predictedFollowers(), within(0.03));
            // Chances that all but tie may come in either order.
            if (IntStream.of(-1, 1)
                    .allMatch(tilt -> log.score(links, seeds -> chances(worlds, seeds, tilt))
                                    .averagePrecision()
                            == exact.averagePrecision())) {
                assertThat(score.averagePrecision()).isCloseTo(exact.averagePrecision(), within(1e-9));
                ranked++;
            }
        }
        assertThat(ranked).isGreaterThan(15);
    }

    /** One world in ten goes down the whole chain, and uses up the work. */
    @Test
    void aLimitOnTheWorkDoesNotFavourLargeCascades() {
        TemporalGraph chain = weighed(
                        Contacts.ofArcs(NODES, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5), row -> row.source() == 0 ? 0.1 : 1)
                .graph();
        PlainLog log = new PlainLog(List.of(new Adoption(0, 0, 0)));

        DoubleSummaryStatistics[] forecasts = {new DoubleSummaryStatistics(), new DoubleSummaryStatistics()};
        Jobs.run(1, job -> {
            Tries tries = triesOf(chain, log, job);
            Replay replay = new Replay(tries);
            Replay.Rule rule = byWeight(tries, 1);
            for (int key = 0; key < 20_000; key++) {
                Replay.Effort effort = new Replay.Effort(100, 10, key);
                forecasts[0].accept(replay.expectedFollowers(0, rule, effort));
                forecasts[1].accept(replay.score(0, rule, effort).predictedFollowers());
            }
            return replay;
        });

        assertThat(forecasts)
                .allSatisfy(forecast -> assertThat(forecast.getAverage()).isCloseTo(0.5, within(0.03)));
    }

    @Test
    void equalChancesScoreAsTheMeanOverTheirOrders() {
        // Behind one other node, two followers take any two of the ranks 2 to 4.
        double overOrders = (1 / 2.0 + 2 / 3.0 + 1 / 2.0 + 2 / 4.0 + 1 / 3.0 + 2 / 4.0) / 6;
        assertThat(AveragePrecision.of(new double[] {0.2, 0.2}, DoubleStream.of(0.2, 0.9, 0.2, 0.2, 0.1), 9))
                .isCloseTo(overOrders, within(1e-12));
        assertThat(AveragePrecision.of(new double[] {0}, DoubleStream.empty(), 1000))
                .isCloseTo(
                        IntStream.rangeClosed(1, 1000)
                                .mapToDouble(rank -> 1e-3 / rank)
                                .sum(),
                        within(1e-8));
    }

    private static Replay.Score replay(Contacts links, PlainLog log, double scale, double followers) {
        TemporalGraph graph = links.graph();
        return Jobs.run(1, job -> {
            Tries tries = triesOf(graph, log, job);
            Replay replay = new Replay(tries);
            Replay.Rule rule = byWeight(tries, scale);
            assertThat(replay.expectedFollowers(0, rule, EFFORT)).isCloseTo(followers, within(0.03));
            return replay.score(0, rule, EFFORT);
        });
    }

    private static Tries triesOf(TemporalGraph graph, PlainLog log, Execution job) {
        Network network = SnapshotNetworks.ofUnion(graph, BY_WEIGHT, 0, job);
        return new TryFinder(new TriedArcs(graph, network, job), log.log(null), job).find();
    }

    private static Replay.Rule byWeight(Tries tries, double scale) {
        return new Replay.Rule(new Hazards(tries.arcs(), tries.arcs().network::probability), scale);
    }

    /** The {@code tilt} moves each chance above 0 a little, by its node's number. */
    private static Map<Integer, Double> chances(Enumeration worlds, List<Integer> seeds, int tilt) {
        return IntStream.range(0, NODES)
                .boxed()
                .collect(Collectors.toMap(
                        node -> node, node -> worlds.chanceOfReaching(node, seeds) * (1 + 0.05 * tilt * node)));
    }

    private static Contacts weighed(Contacts links, Function<Contacts.Row, Double> weight) {
        return new Contacts(
                NODES,
                1,
                links.rows().stream()
                        .map(row -> new Contacts.Row(row.source(), row.target(), 0, weight.apply(row)))
                        .toList());
    }
}
