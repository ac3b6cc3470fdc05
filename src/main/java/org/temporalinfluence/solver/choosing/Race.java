package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.forward.Cascade;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.solver.Accuracy;

/**
 * Settles the choice among the best candidates by forward simulation. Where cascades are small, most reverse samples hold
 * no one who could be a seed, and simulating the few who could is many times cheaper. The worlds double, and candidates
 * drop out once they are clearly behind the last pick.
 */
final class Race implements OpimC.Finish {

    // A node of a forward cascade takes about twice as long as one of a reverse sample.
    private static final double FORWARD_WORK = 2;
    private static final int FIRST_WORLDS = 32;
    private static final int FEWEST_WORLDS = 256;
    private static final int MOST_WORLDS = 1 << 15;
    private static final double ERROR_SHARE = 0.5;

    private final Pool<Cascade> cascades;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;

    Race(Supplier<? extends Cascade> cascades, SeedSpace space, Accuracy accuracy, Execution execution) {
        this.cascades = new Pool<>(cascades);
        this.space = space;
        this.accuracy = accuracy;
        this.execution = execution;
    }

    @Override
    public int @Nullable [] after(OpimRound round) {
        return pays(round, workPerEntryOfAWorld(round.seeds())) ? run(round.contenders(), round.nodeCount()) : null;
    }

    /** Where many nearly tie, hardly a contender drops out. */
    @Override
    public double expectedBytes(OpimRound round, double sampling) {
        double workPerEntry = workPerEntryOfAWorld(round.seeds());
        return pays(round, workPerEntry)
                ? entriesPerWorld(round, 0) * workPerEntry / FORWARD_WORK * ListedCascades.BYTES_PER_ENTRY
                : sampling;
    }

    private boolean pays(OpimRound round, double workPerEntry) {
        double work = entriesPerWorld(round, round.greedy().lastGain()) * workPerEntry;
        return work < round.samplesWanted() * round.entriesPerSample() * 2
                && 4 * work * ListedCascades.BYTES_PER_ENTRY < execution.availableMemory();
    }

    /** For the given seeds, and the contenders that alone reach so many. */
    private static double entriesPerWorld(OpimRound round, double leastGain) {
        RrSetCoverage lone = round.newGreedy();
        return lone.value()
                + Arrays.stream(round.contenders())
                        .mapToDouble(lone::gain)
                        .filter(gain -> gain >= leastGain)
                        .sum();
    }

    /** The worlds needed times the work for each node reached, judged from seeds nearly as good as the winners will be. */
    private double workPerEntryOfAWorld(int[] seeds) {
        long key = RandomStream.Purpose.SIZING.key(accuracy.randomSeed());
        return cascades.apply(cascade -> {
            double mean = 0;
            double meanSquare = 0;
            double work = 0;
            for (int world = 0; world < FIRST_WORLDS; world++) {
                execution.checkCancelled();
                cascade.reset(RandomStream.derive(key, world));
                double size = Arrays.stream(seeds).map(cascade::add).sum();
                mean += size / FIRST_WORLDS;
                meanSquare += size * size / FIRST_WORLDS;
                work += cascade.reached().intStream().mapToDouble(cascade::work).sum() / FIRST_WORLDS;
            }
            return worldsWanted(mean, meanSquare - mean * mean) * FORWARD_WORK * Math.max(1, work / Math.max(1, mean));
        });
    }

    /** The required seeds, then the winners in the order chosen. There are at least as many candidates as picks. */
    private int[] run(int[] candidates, int nodeCount) {
        long key = RandomStream.Purpose.REFINING.key(accuracy.randomSeed());
        try (ListedCascades lone = new ListedCascades(cascades, nodeCount, key, execution)) {
            lone.growTo(FIRST_WORLDS, space.withRequired(candidates));
            int[] running = candidates;
            boolean heldUp = false;
            while (true) {
                ListedCascades.Cover cover = coverOf(lone, space.required());
                LazyGreedy greedy = new LazyGreedy(running, cover);
                int[] seeds = space.withRequired(greedy.pick(space.picks(), Double.NEGATIVE_INFINITY));
                double wanted = worldsWanted(
                        cover.value(),
                        Arrays.stream(seeds).mapToDouble(lone::variance).sum());
                int worlds = lone.worlds();
                if ((heldUp && worlds >= wanted) || worlds >= MOST_WORLDS || execution.outOfTime()) {
                    return seeds;
                }
                IntOpenHashSet picked = new IntOpenHashSet(seeds);
                running = Arrays.stream(running)
                        .filter(node -> picked.contains(node) || hope(node, lone, cover) >= greedy.lastGain())
                        .toArray();
                double expected = cover.value();
                int more = (int) Math.min(worlds, Math.max(worlds / 2.0, 1.1 * wanted - worlds));
                lone.growTo(worlds + more, space.withRequired(running));
                double fresh = (coverOf(lone, seeds).value() * (worlds + more) - expected * worlds) / more;
                heldUp = expected <= (1 + accuracy.epsilon()) * fresh;
            }
        }
    }

    /** What the node might add in place of a pick. That frees some of its cascades, so it lies between its two gains. */
    private static double hope(int node, ListedCascades lone, ListedCascades.Cover picks) {
        return (lone.mean(node) + picks.gain(node)) / 2
                + OpimRound.CLEAR_LEAD * Math.sqrt((lone.variance(node) + 1) / lone.worlds());
    }

    private double worldsWanted(double spread, double variance) {
        double allowed = ERROR_SHARE * accuracy.epsilon() * Math.max(1, spread);
        return Math.max(FEWEST_WORLDS, variance / (allowed * allowed));
    }

    private static ListedCascades.Cover coverOf(ListedCascades lone, int[] seeds) {
        ListedCascades.Cover cover = lone.newCover();
        Arrays.stream(seeds).forEach(cover::add);
        return cover;
    }
}
