package org.temporalinfluence.diffusion.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;

/** The drawing of live arcs, and the two searches on it. */
class LiveArcTableTest {
    private static final int DRAWS = 200_000;

    static Stream<double[]> arcLists() {
        double[] manyHits = new double[500];
        Arrays.setAll(manyHits, arc -> 0.5 + arc % 3 / 10.0);
        return Stream.of(
                new double[] {0.3},
                new double[] {0.1, 0.1, 0.1, 0.1},
                new double[] {0.7, 0, 0.001, 0.2, 0.7, 0.6},
                new double[] {0.8, 0.05, 0.9},
                new double[] {1, 0.5, 0},
                manyHits);
    }

    @ParameterizedTest
    @MethodSource("arcLists")
    void underIcEachArcIsLiveWithItsOwnChance(double[] chances) {
        LiveArcTable table = star(chances, Model.IC);
        double quiet = Arrays.stream(chances).reduce(1, (none, chance) -> none * (1 - chance));
        int draws = DRAWS / (1 + chances.length / 50);
        int last = chances.length - 1;

        assertThat(table.quietChances()[0]).isCloseTo(quiet, within(1e-12));
        for (boolean isLive : List.of(false, true)) {
            List<BitSet> worlds = worlds(table, isLive, draws);
            double given = isLive ? 1 - quiet : 1;
            for (int arc = 0; arc <= last; arc++) {
                int own = arc;
                assertShare(worlds, live -> live.get(own), chances[arc] / given);
            }
            assertShare(worlds, BitSet::isEmpty, isLive ? 0 : quiet);
            assertShare(
                    worlds, live -> live.get(0) && live.get(last), chances[0] * (last > 0 ? chances[last] : 1) / given);
        }
    }

    @Test
    void underLtAtMostOneArcIsLive() {
        double[] weights = {0.5, 0, 0.1, 0.2};
        List<BitSet> worlds = worlds(star(weights, Model.LT), false, DRAWS);

        assertThat(worlds).allMatch(live -> live.cardinality() <= 1);
        IntStream.range(0, weights.length).forEach(arc -> assertShare(worlds, live -> live.get(arc), weights[arc]));
    }

    @Test
    void bothSearchesMatchEnumeration() {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            Contacts contacts = Contacts.random(random, 6, 1, 11);
            Diffusion diffusion = RandomCases.diffusion(random, 11);
            Network network =
                    Jobs.run(1, execution -> SnapshotNetworks.ofUnion(contacts.graph(), diffusion, 0, execution));
            Enumeration exact = new Enumeration(contacts.union(diffusion));
            // Forwards under IC, from node 0 to each node. Otherwise backwards, from each node to it.
            boolean forwards = diffusion.model() == Model.IC && random.nextBoolean();
            LiveArcTable table = forwards ? network.newOutArcTable(() -> {}) : network.newInArcTable(() -> {});
            WordSearch byWord = new WorldByWorldSearch(table);
            LiveArcSearch single = new LiveArcSearch(table, new int[0]);
            int words = 500;
            double[][] shares = new double[2][6];
            for (int word = 0; word < words; word++) {
                for (int index = byWord.from(0, LiveEdgeWorlds.ALL, random.nextLong()) - 1; index >= 0; index--) {
                    shares[0][byWord.found(index)] +=
                            Long.bitCount(byWord.worldsReaching(byWord.found(index))) / 64.0 / words;
                }
            }
            for (int world = 0; world < 64 * words; world++) {
                single.restart(random.nextLong());
                assertThat(single.from(0, false)).isFalse();
                Arrays.stream(single.found(), 0, single.size()).forEach(node -> shares[1][node] += 1 / 64.0 / words);
            }
            double[] truth = IntStream.range(0, 6)
                    .mapToDouble(node -> forwards
                            ? exact.chanceOfReaching(node, List.of(0))
                            : exact.chanceOfReaching(0, List.of(node)))
                    .toArray();

            assertThat(shares[0]).containsExactly(truth, within(0.014));
            assertThat(shares[1]).containsExactly(truth, within(0.014));
        }
    }

    @Test
    void aSearchEndsAtASentinelOrBeyondItsCapAndAtABarrier() {
        Diffusion sure = new Diffusion(Model.IC, new Probability.Constant(1), RepeatedContacts.ONCE);
        LiveArcTable chain = Jobs.run(
                        1,
                        execution -> SnapshotNetworks.ofUnion(
                                Contacts.ofArcs(4, 0, 1, 1, 2, 2, 3).graph(), sure, 0, execution))
                .newOutArcTable(() -> {});
        LiveArcSearch guarded = new LiveArcSearch(chain, new int[] {3});
        LiveArcSearch capped = new LiveArcSearch(chain, new int[0]);
        capped.capAt(3);
        WordSearch barred = new WorldByWorldSearch(chain);
        barred.stopAt(2);

        guarded.restart(0);
        assertThat(guarded.from(0, false)).isTrue();
        capped.restart(0);
        assertThat(capped.from(0, false)).isTrue();
        capped.restart(0);
        assertThat(capped.from(1, false)).isFalse();
        assertThat(barred.from(0, LiveEdgeWorlds.ALL, 0)).isEqualTo(3);
        assertThat(barred.from(2, LiveEdgeWorlds.ALL, 0)).isEqualTo(2);
    }

    private static LiveArcTable star(double[] chances, Model model) {
        Adjacency arcs = Adjacency.of(new int[] {0, chances.length}, new int[chances.length]);
        return new LiveArcTable(arcs, chances, model, () -> {});
    }

    private static List<BitSet> worlds(LiveArcTable table, boolean isLive, int count) {
        IntArrayList slots = new IntArrayList();
        return IntStream.range(0, count)
                .mapToObj(world -> {
                    table.list(0, RandomStream.derive(0, world), isLive, slots);
                    BitSet live = new BitSet();
                    slots.forEach(live::set);
                    return live;
                })
                .toList();
    }

    private static void assertShare(List<BitSet> worlds, Predicate<BitSet> event, double chance) {
        double error = Math.sqrt(Math.max(0, chance * (1 - chance)) / worlds.size());
        assertThat((double) worlds.stream().filter(event).count() / worlds.size())
                .isCloseTo(chance, within(5 * error + 1e-12));
    }
}
