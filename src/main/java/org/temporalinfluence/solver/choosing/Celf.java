package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.model.Simulator;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.BudgetedGreedy;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;
import org.temporalinfluence.solver.Accuracy;

/**
 * CELF (Leskovec et al., 2007): lazy greedy on forward simulations. Each gain simulates the seeds again, though always
 * in the same worlds.
 *
 * <p>Every candidate's own cascade is simulated first, so the cost is at least candidates × worlds × the size of a
 * cascade.
 */
public final class Celf {
    /** Tuning: the worlds to choose in, unless {@link Accuracy#samples} says otherwise. */
    public static final int DEFAULT_WORLDS = 1024;

    private final Pool<Simulator> simulators;
    private final int worlds;
    private final long key;
    private final Execution execution;

    public Celf(Supplier<? extends Simulator> simulators, int defaultWorlds, Accuracy accuracy, Execution execution) {
        this.simulators = new Pool<>(simulators);
        this.execution = execution;
        worlds = Objects.requireNonNullElse(accuracy.samples(), defaultWorlds);
        key = RandomStream.Purpose.CHOOSING.key(accuracy.randomSeed());
    }

    /** The picks among the {@code candidates}. If time runs out, those listed first fill the set. */
    public int[] choose(SeedSpace space, int[] candidates) {
        IntArrayList required = new IntArrayList(space.required());
        double spreadPerUnit = space.objective().values().unit() / worlds;
        double[] firstGains = new double[candidates.length];
        execution.forEach("Scoring candidates", space.picks() == 0 ? 0 : candidates.length, i -> {
            for (int word = 0; word < LiveEdgeWorlds.wordsFor(worlds) && !execution.outOfTime(); word++) {
                firstGains[i] += spreadPerUnit * gainInWord(required, candidates[i], word);
            }
        });
        Supplier<Coverage> coverages = () -> Coverage.of(new Simulated(space, spreadPerUnit));
        Objective objective = space.objective();
        return objective.isThrifty()
                ? new BudgetedGreedy(candidates, firstGains, coverages, objective.costs())
                        .bestFor(objective)
                        .nodes()
                : new LazyGreedy(
                                candidates,
                                firstGains,
                                new Simulated(space, spreadPerUnit),
                                objective,
                                Knapsack.ofSeeds(objective))
                        .pickAll();
    }

    private final class Simulated implements SubmodularFunction {
        private final IntArrayList seeds;
        private final int seedSetSize;
        private final double spreadPerUnit;

        Simulated(SeedSpace space, double spreadPerUnit) {
            seeds = new IntArrayList(space.required());
            seedSetSize = space.seedSetSize();
            this.spreadPerUnit = spreadPerUnit;
        }

        @Override
        public double gain(int node) {
            LongAdder gain = new LongAdder();
            if (!execution.outOfTime()) {
                execution.run(LiveEdgeWorlds.wordsFor(worlds), () -> word -> gain.add(gainInWord(seeds, node, word)));
            }
            return spreadPerUnit * gain.doubleValue();
        }

        @Override
        public void add(int node) {
            seeds.add(node);
            execution.progress("Picking seeds", (double) seeds.size() / seedSetSize);
        }
    }

    private long gainInWord(IntArrayList seeds, int node, int word) {
        int[] withNode = Arrays.copyOf(seeds.elements(), seeds.size() + 1);
        withNode[seeds.size()] = node;
        int count = (int) Math.min(LiveEdgeWorlds.PER_WORD, worlds - (long) word * LiveEdgeWorlds.PER_WORD);
        return simulators
                .apply(simulator -> simulator.gains(withNode, count, RandomStream.derive(key, word)))[seeds.size()];
    }
}
