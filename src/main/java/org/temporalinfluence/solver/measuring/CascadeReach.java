package org.temporalinfluence.solver.measuring;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.forward.Cascade;
import org.temporalinfluence.diffusion.forward.Simulator;
import org.temporalinfluence.diffusion.forward.TraceableCascade;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Reached;

/** Figures for each node, for the models that are simulated one world at a time. */
public record CascadeReach(TemporalGraph graph, Accuracy accuracy, Execution execution) {

    /** Each node's chance of being reached, and who reaches it most often. */
    public List<Reached> of(int[] seeds, Supplier<? extends TraceableCascade> cascades) {
        ReachTally tally = new ReachTally(graph.nodeCount(), execution);
        long key = RandomStream.Purpose.REPORTING.key(accuracy.randomSeed());
        LongAdder worlds = new LongAdder();
        execution.forEachWithScratch("Tracing cascades", Reporting.wordsForEachNode(graph.arcCount(), accuracy), () -> {
            TraceableCascade cascade = cascades.get();
            IntArrayList pairs = new IntArrayList();

            return word -> {
                if (word == 0 || !execution.outOfTime()) {
                    for (int world = 0; world < LiveEdgeWorlds.PER_WORD; world++) {
                        execution.checkCancelled();
                        cascade.reset(RandomStream.derive(RandomStream.derive(key, word), world));
                        cascade.addAll(seeds);
                        count(cascade, pairs, tally);
                        worlds.increment();
                    }
                }
            };
        });
        return tally.rows(seeds, worlds.sum());
    }

    /** Each node's spread as a lone seed. */
    public double[] loneSpreads(RrSetDistribution space) {
        if (graph.nodeCount() == 0) {
            return new double[0];
        }
        double wanted = Math.max(1, space.weight())
                * LiveEdgeWorlds.PER_WORD
                * Reporting.wordsForLoneSeeds(graph.arcCount(), accuracy);
        long key = RandomStream.Branch.LONE_SPREADS.of(RandomStream.Purpose.REPORTING.key(accuracy.randomSeed()));
        return new RrSetStream(space, new int[0], key, execution).loneSpreads((int) wanted);
    }

    /** The same for a model without reverse samples. */
    public double[] loneSpreadsForwards(Supplier<? extends Cascade> cascades) {
        int words = Reporting.wordsForLoneSeeds(graph.arcCount(), accuracy);
        long key = RandomStream.Branch.LONE_SPREADS.of(RandomStream.Purpose.REPORTING.key(accuracy.randomSeed()));
        double[] means = new double[graph.nodeCount()];
        execution.forEachWithScratch("Scoring every node", means.length, () -> {
            Simulator simulator = cascades.get().simulator(execution::checkCancelled);
            return node -> {
                long sum = 0;
                int word = 0;
                do {
                    sum += simulator
                            .gains(new int[] {node}, LiveEdgeWorlds.PER_WORD, RandomStream.derive(key, word))[0];
                } while (++word < words && !execution.outOfTime());
                means[node] = (double) sum / word / LiveEdgeWorlds.PER_WORD;
            };
        });
        return means;
    }

    private static void count(TraceableCascade cascade, IntArrayList pairs, ReachTally tally) {
        pairs.clear();
        cascade.forEachInfluence((source, target) -> {
            pairs.add(source);
            pairs.add(target);
        });
        synchronized (tally) {
            cascade.reached().forEach(node -> tally.activate(node, 1));
            for (int i = 0; i < pairs.size(); i += 2) {
                tally.credit(pairs.getInt(i), pairs.getInt(i + 1), 1);
            }
        }
    }
}
