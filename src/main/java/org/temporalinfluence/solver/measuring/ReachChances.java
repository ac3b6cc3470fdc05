package org.temporalinfluence.solver.measuring;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.TraceableCascade;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.model.WordTracer;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.Reached;

/** Each node's chance of being reached by some seeds, and through whom, from forward simulations. */
public record ReachChances(NodeFigures figures) {
    private static final String PHASE = "Tracing cascades";

    /** Tuning: enough for a rough idea of what a world takes. */
    private static final int PILOT_WORLDS = 16;

    /** Under plain cascades, in one of so many snapshots picked at random. Those without a layer are empty. */
    public List<Reached> of(int[] seeds, List<Network> layers, int snapshotCount) {
        Execution execution = figures.execution();
        ReachTally tally = new ReachTally(figures.nodeCount(), execution.memory());
        long tracerBytes =
                layers.stream().mapToLong(BitParallelTracer::bytesFor).max().orElse(0);
        // A lone layer's words are shared out between the threads, as far as that leaves half of the free memory for
        // the tally.
        int threads = layers.size() != 1
                ? Math.min(execution.concurrency(), layers.size())
                : (int) Math.max(
                        1, Math.min(execution.concurrency(), execution.availableMemory() / (2 * tracerBytes + 1)));
        execution.memory().grow(tracerBytes * threads);
        int words = figures.wordsToReach(() -> workOfAWord(seeds, layers));
        int parts = layers.size() != 1 ? 1 : Math.min(threads, words);
        execution.run(layers.size() * parts, () -> task -> {
            int layer = task / parts;
            int first = (int) ((long) words * (task % parts) / parts);
            int end = (int) ((long) words * (task % parts + 1) / parts);
            BitParallelTracer tracer = new BitParallelTracer(layers.get(layer), seeds);
            int word = first;
            do {
                execution.progress(PHASE, (layer + (double) (word - first) / (end - first)) / layers.size());
                tracer.traceWord(RandomStream.derive(figures.key(layer), word++));
            } while (word < end && !execution.outOfTime());
            synchronized (tally) {
                // The factor makes up for the words that there was no time for.
                tracer.addTo(tally, (double) (end - first) / (word - first));
            }
        });
        long worlds = (long) words * LiveEdgeWorlds.PER_WORD * Math.max(1, snapshotCount);
        // A seed is active in the snapshots where it has no arc too.
        Arrays.stream(seeds).forEach(seed -> tally.setActivations(seed, worlds));
        return tally.rows(seeds, worlds);
    }

    /** Under a model that is simulated one world at a time. */
    public List<Reached> of(int[] seeds, Supplier<? extends TraceableCascade> cascades) {
        Execution execution = figures.execution();
        ReachTally tally = new ReachTally(figures.nodeCount(), execution.memory());
        LongAdder worlds = new LongAdder();
        execution.forEachWithScratch(PHASE, figures.wordsToReach(() -> workOfAWord(seeds, cascades.get())), () -> {
            TraceableCascade cascade = cascades.get();
            ReachTally.Buffer buffer = tally.new Buffer();
            return word -> {
                for (int world = 0;
                        world < LiveEdgeWorlds.PER_WORD && (word + world == 0 || !execution.outOfTime());
                        world++) {
                    cascade.reset(RandomStream.derive(RandomStream.derive(figures.key(0), word), world));
                    cascade.addAll(seeds);
                    cascade.reached().forEach(node -> buffer.activate(node, 1));
                    cascade.forEachInfluence((source, target) -> buffer.credit(source, target, 1));
                    worlds.increment();
                }
                buffer.flush();
            };
        });
        return tally.rows(seeds, worlds.sum());
    }

    /** Under a model that is simulated a word at a time. */
    public List<Reached> byWord(int[] seeds, Supplier<WordTracer> tracers) {
        Execution execution = figures.execution();
        ReachTally tally = new ReachTally(figures.nodeCount(), execution.memory());
        Pool<WordTracer> pool = new Pool<>(tracers);
        LongAdder worlds = new LongAdder();
        IntToDoubleFunction traceWord = word -> {
            ReachTally.Buffer buffer = tally.new Buffer();
            double work = pool.apply(tracer -> tracer.trace(seeds, RandomStream.derive(figures.key(0), word), buffer));
            buffer.flush();
            worlds.add(LiveEdgeWorlds.PER_WORD);
            return work;
        };
        execution.progress(PHASE, 0);
        double work = traceWord.applyAsDouble(0);
        execution.forEach(PHASE, figures.wordsToReach(() -> work) - 1, task -> {
            if (!execution.outOfTime()) {
                double unused = traceWord.applyAsDouble(task + 1);
            }
        });
        return tally.rows(seeds, worlds.sum());
    }

    private double workOfAWord(int[] seeds, List<Network> layers) {
        LongAdder arcsTried = new LongAdder();
        figures.execution().run(layers.size(), () -> layer -> {
            if (!figures.execution().outOfTime()) {
                BitParallelTracer tracer = new BitParallelTracer(layers.get(layer), seeds);
                tracer.traceWord(RandomStream.Branch.PILOT.of(figures.key(layer)));
                arcsTried.add(tracer.arcsTried());
            }
        });
        return WordOutcome.WORK_PER_ARC * arcsTried.doubleValue();
    }

    private double workOfAWord(int[] seeds, Cascade cascade) {
        double work = 0;
        for (int world = 0; world < PILOT_WORLDS && !figures.execution().outOfTime(); world++) {
            cascade.reset(RandomStream.derive(RandomStream.Branch.PILOT.of(figures.key(0)), world));
            cascade.addAll(seeds);
            work += cascade.work() + cascade.reached().size();
        }
        return work * LiveEdgeWorlds.PER_WORD / PILOT_WORLDS;
    }
}
