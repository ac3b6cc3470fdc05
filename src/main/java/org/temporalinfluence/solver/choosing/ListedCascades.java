package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.solver.Accuracy;

/**
 * Lone cascades for any model, each simulated by itself and kept as a list of nodes. It suits small cascades: time and
 * memory follow the nodes reached, and a contender that drops out costs nothing more.
 */
public final class ListedCascades implements LoneCascades {
    /** With room for the lists to grow and for a coverage. */
    private static final int BYTES_PER_ENTRY = 8;

    /** Tuning: a node of a forward cascade takes about twice as long as one of an RR set. */
    private static final double FORWARD_WORK = 2;

    /** Tuning: the need is judged from a few worlds, so a race starts only where many times as much memory is free. */
    private static final int MEMORY_MARGIN = 4;

    /** Tuning: enough to drop the contenders that are far behind. */
    private static final int FIRST_WORLDS = 32;

    private static final int END_OF_WORLD = -1;

    private final Pool<Cascade> cascades;
    private final int nodeCount;
    private final NodeWeights values;
    private final Accuracy accuracy;
    private final Execution execution;
    private final MemoryBudget.Reservation memory;
    private final Int2ObjectOpenHashMap<Trail> trails = new Int2ObjectOpenHashMap<>();
    private int worlds;

    /** What the race may still list before it gives way to sampling. */
    private double entriesLeft;

    /** One node's cascades, world after world. */
    private static final class Trail {
        final IntArrayList reached = new IntArrayList();
        double worth;
        double squaredWorth;
    }

    public ListedCascades(
            Supplier<? extends Cascade> cascades,
            int nodeCount,
            NodeWeights values,
            Accuracy accuracy,
            Execution execution) {
        this.values = values;
        this.cascades = new Pool<>(cascades);
        this.nodeCount = nodeCount;
        this.accuracy = accuracy;
        this.execution = execution;
        memory = execution.memory().newPart();
    }

    @Override
    public boolean startAfter(OpimRound round) {
        entriesLeft = round.entriesWanted();
        return pays(round, workPerWorthOfAWorld(round.seeds()));
    }

    /** Where many nearly tie, hardly a contender drops out, so all of them count. */
    @Override
    public long expectedBytes(OpimRound round, long samplingBytes) {
        double workPerWorth = workPerWorthOfAWorld(round.seeds());
        return pays(round, workPerWorth)
                ? bytesFor(worthPerWorld(round, node -> 0) * workPerWorth / FORWARD_WORK)
                : samplingBytes;
    }

    /** The worlds double at most, so that losers drop out before they have cost much. */
    @Override
    public boolean growTowards(double wantedWorlds, int[] nodes) {
        int newWorlds = (int) Math.max(FIRST_WORLDS, Math.min(2 * worlds, wantedWorlds));
        trails.keySet().retainAll(new IntOpenHashSet(nodes));
        var entriesOfAWorld = Arrays.stream(nodes)
                .mapToDouble(node -> (double) trails.get(node).reached.size() / worlds);
        double entries = worlds == 0 ? 0 : entriesOfAWorld.sum() * (newWorlds - worlds);
        entriesLeft -= entries;
        // Where many nearly tie, hardly a contender drops out, and the race is dearer than it looked.
        if (entriesLeft < 0 || bytesFor(entries) > execution.availableMemory()) {
            return false;
        }
        Arrays.stream(nodes).forEach(node -> trails.computeIfAbsent(node, absent -> new Trail()));
        execution.forEach(
                "Comparing the best candidates",
                nodes.length,
                i -> cascades.use(cascade -> simulate(cascade, nodes[i], newWorlds)));
        worlds = newWorlds;
        return true;
    }

    @Override
    public int worlds() {
        return worlds;
    }

    @Override
    public Coverage newCoverage() {
        return new ListCoverage();
    }

    @Override
    public double variance(int[] seeds) {
        return Arrays.stream(seeds).mapToDouble(this::varianceOf).sum();
    }

    /**
     * In place of a pick, a node would get back some of what that pick covers. So it would add something between its
     * gain beside the picks and its spread alone.
     */
    @Override
    public IntPredicate mayStillWin(Coverage picks, IntToDoubleFunction gainNeeded) {
        return node -> (meanOf(node) + picks.gain(node)) / 2
                        + OpimRound.CLEAR_LEAD * Math.sqrt((varianceOf(node) + values.mean() * values.mean()) / worlds)
                >= gainNeeded.applyAsDouble(node);
    }

    @Override
    public void close() {
        memory.close();
        trails.clear();
    }

    private static long bytesFor(double entries) {
        return (long) (BYTES_PER_ENTRY * entries);
    }

    private boolean pays(OpimRound round, double workPerWorth) {
        double work = worthPerWorld(round, round::gainNeededBy) * workPerWorth;
        return work < round.entriesWanted() && bytesFor(MEMORY_MARGIN * work) < execution.availableMemory();
    }

    /** For the sentinels, and for the contenders that alone reach at least so much. */
    private static double worthPerWorld(OpimRound round, IntToDoubleFunction leastGain) {
        Coverage lone = round.collection().newCoverage();
        return lone.value()
                + Arrays.stream(round.contenders())
                        .filter(node -> lone.gain(node) >= leastGain.applyAsDouble(node))
                        .mapToDouble(lone::gain)
                        .sum();
    }

    /**
     * The worlds needed times the work for each unit of spread, judged from seeds nearly as good as the winners will be.
     */
    private double workPerWorthOfAWorld(int[] seeds) {
        return cascades.apply(cascade -> {
            double mean = 0;
            double meanSquare = 0;
            double work = 0;
            for (int world = 0; world < FIRST_WORLDS; world++) {
                execution.checkCancelled();
                cascade.reset(RandomStream.Purpose.SIZING.key(accuracy.randomSeed(), world));
                cascade.addAll(seeds);
                double worth = worthOf(cascade.reached());
                mean += worth / FIRST_WORLDS;
                meanSquare += worth * worth / FIRST_WORLDS;
                work += Math.max(cascade.work(), cascade.reached().size()) / FIRST_WORLDS;
            }
            return Math.max(Race.FEWEST_WORLDS, accuracy.samplesToCompare(mean, meanSquare - mean * mean, values))
                    * FORWARD_WORK
                    * Math.max(1, work)
                    / Math.max(values.mean(), mean);
        });
    }

    private void simulate(Cascade cascade, int node, int newWorlds) {
        long key = RandomStream.Purpose.REFINING.key(accuracy.randomSeed());
        // Gathered apart, since trails that lie side by side in memory would make the threads wait for each other.
        IntArrayList more = new IntArrayList(2 * (newWorlds - worlds));
        double worth = 0;
        double squaredWorth = 0;
        for (int world = worlds; world < newWorlds; world++) {
            cascade.reset(RandomStream.derive(key, world));
            cascade.add(node);
            IntList reached = cascade.reached();
            double ofWorld = worthOf(reached);
            worth += ofWorld;
            squaredWorth += ofWorld * ofWorld;
            for (int i = 0; i < reached.size(); i++) {
                more.add(reached.getInt(i));
            }
            more.add(END_OF_WORLD);
        }
        memory.grow(bytesFor(more.size()));
        Trail trail = trails.get(node);
        trail.reached.addAll(more);
        trail.worth += worth;
        trail.squaredWorth += squaredWorth;
    }

    private double worthOf(IntList nodes) {
        return values.unit() * values.unitsOf(nodes, 0);
    }

    private double meanOf(int node) {
        return trails.get(node).worth / worlds;
    }

    private double varianceOf(int node) {
        return Math.max(0, trails.get(node).squaredWorth / worlds - meanOf(node) * meanOf(node));
    }

    private final class ListCoverage implements Coverage {
        private final long[][] worldsReaching = new long[nodeCount][];
        private long covered;

        @Override
        public double value() {
            return values.unit() * covered / worlds;
        }

        @Override
        public double gain(int node) {
            return covered == 0 ? meanOf(node) : values.unit() * newlyReached(node, false) / worlds;
        }

        @Override
        public void add(int node) {
            covered += newlyReached(node, true);
        }

        private long newlyReached(int seed, boolean keep) {
            execution.checkCancelled();
            IntArrayList reached = trails.get(seed).reached;
            long count = 0;
            for (int i = 0, world = 0; i < reached.size(); i++) {
                int node = reached.getInt(i);
                if (node == END_OF_WORLD) {
                    world++;
                } else {
                    long[] marks = worldsReaching[node];
                    count += values.unitsOf(node) * (marks == null ? 1 : ~marks[world / Long.SIZE] >>> world & 1);
                    if (keep) {
                        worldsReaching[node] =
                                marks = marks != null ? marks : new long[LiveEdgeWorlds.wordsFor(worlds)];
                        marks[world / Long.SIZE] |= 1L << world;
                    }
                }
            }
            return count;
        }
    }
}
