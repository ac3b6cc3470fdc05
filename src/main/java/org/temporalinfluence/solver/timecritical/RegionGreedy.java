package org.temporalinfluence.solver.timecritical;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;

/**
 * The greedy loop that MIA, MIA-M, MIA-C and LDAG-M share. A node's gain is the sum of its gains in the regions that
 * hold it, and a new seed changes only those regions.
 *
 * <p>Time and memory follow the total size of the regions, and time also the deadline where delays are worked out step
 * by step. Gains are kept as whole numbers, so their sums do not depend on the threads.
 */
final class RegionGreedy implements SubmodularFunction {
    /** A chance of 1, as a whole number that fits an int. */
    private static final double UNITS = 1 << 30;

    private static final int BYTES_PER_REGION = 48;
    private static final int BYTES_PER_NODE_OF_REGION = 12;

    /** Tuning: most regions are too small to be a task each. */
    private static final int REGIONS_PER_TASK = 64;

    // Tuning: a memory estimate looks at so many regions, and the margin is for the few large ones that it misses.
    private static final int PILOT_REGIONS = 512;
    private static final double PILOT_MARGIN = 1.5;

    private final LocalModel model;
    private final SeedSpace space;
    private final Execution execution;
    private final int nodeCount;
    private final int[][] arcsOfRegion;
    private final int[][] gainsInRegion;
    private final IntArrayList[] regionsHolding;
    private final boolean[] isSeed;
    private final List<Worker> workers = new ArrayList<>();
    private int picked;

    /** One thread's scratch space, and its share of every node's gain. */
    private final class Worker {
        final RegionFinder finder = new RegionFinder(model);
        final RegionGains region = new RegionGains(model, execution);
        final long[] gains = new long[nodeCount];

        void build(int root) {
            arcsOfRegion[root] = execution.outOfTime() ? new int[0] : finder.around(root);
            int size = region.solve(root, arcsOfRegion[root], node -> isSeed[node]);
            execution.memory().grow(bytesFor(size, arcsOfRegion[root].length));
            gainsInRegion[root] = new int[size];
            replaceGains(root);
        }

        void update(int root) {
            if (!execution.outOfTime()) {
                region.solve(root, arcsOfRegion[root], node -> isSeed[node]);
                replaceGains(root);
            }
        }

        private void replaceGains(int root) {
            int[] stored = gainsInRegion[root];
            for (int index = 0; index < stored.length; index++) {
                int gain = (int) (UNITS * region.gain(index));
                gains[region.node(index)] += gain - stored[index];
                stored[index] = gain;
            }
        }
    }

    RegionGreedy(LocalModel model, SeedSpace space, Execution execution) {

        this.space = space;
        this.model = model;
        this.execution = execution;
        nodeCount = model.network.nodeCount();
        arcsOfRegion = new int[nodeCount][];
        gainsInRegion = new int[nodeCount][];
        regionsHolding = new IntArrayList[nodeCount];
        isSeed = new boolean[nodeCount];
        for (int thread = 0; thread < execution.concurrency(); thread++) {
            workers.add(new Worker());
        }
    }

    /** Judged from regions at even intervals. */
    static long expectedBytes(LocalModel model, Execution execution) {
        int nodeCount = model.network.nodeCount();
        int looked = Math.min(nodeCount, PILOT_REGIONS);
        RegionFinder finder = new RegionFinder(model);
        double bytes = 0;
        for (int i = 0; i < looked; i++) {
            execution.checkCancelled();
            int[] arcs = finder.around((int) ((long) i * nodeCount / looked));
            long sources =
                    Arrays.stream(arcs).map(model.network::source).distinct().count();
            bytes += (double) bytesFor(1 + (int) sources, arcs.length);
        }
        return (long) (PILOT_MARGIN * bytes * nodeCount / looked);
    }

    private static long bytesFor(int nodes, int arcs) {
        return BYTES_PER_REGION + (long) BYTES_PER_NODE_OF_REGION * nodes + (long) Integer.BYTES * arcs;
    }

    /** The picks. Call it once. */
    int[] choose() {
        Arrays.stream(space.required()).forEach(seed -> isSeed[seed] = true);
        inParallel(nodeCount, (worker, root) -> {
            execution.progress("Building regions", (double) root / nodeCount);
            worker.build(root);
        });
        indexRegions();
        return space.greedyPicks(space.rankedBy(model.network::outDegree), this);
    }

    @Override
    public double gain(int node) {
        long gain = 0;
        for (Worker worker : workers) {
            gain += worker.gains[node];
        }
        return gain / UNITS;
    }

    @Override
    public void add(int node) {
        execution.progress("Picking seeds", (double) picked++ / space.picks());
        isSeed[node] = true;
        IntArrayList roots = regionsHolding[node];
        inParallel(roots.size(), (worker, i) -> worker.update(roots.getInt(i)));
    }

    private void indexRegions() {
        Arrays.setAll(regionsHolding, node -> IntArrayList.of(node));
        int[] listedUntil = new int[nodeCount];
        for (int root = 0; root < nodeCount; root++) {
            execution.checkCancelled();
            for (int arc : arcsOfRegion[root]) {
                int node = model.network.source(arc);
                if (listedUntil[node] <= root) {
                    listedUntil[node] = root + 1;
                    regionsHolding[node].add(root);
                }
            }
        }
    }

    private void inParallel(int count, ObjIntConsumer<Worker> action) {
        AtomicInteger taken = new AtomicInteger();
        execution.run((count + REGIONS_PER_TASK - 1) / REGIONS_PER_TASK, () -> {
            Worker worker = workers.get(taken.getAndIncrement());
            return task -> {
                for (int i = task * REGIONS_PER_TASK; i < Math.min(count, (task + 1) * REGIONS_PER_TASK); i++) {
                    action.accept(worker, i);
                }
            };
        });
    }
}
