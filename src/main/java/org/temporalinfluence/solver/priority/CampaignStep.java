package org.temporalinfluence.solver.priority;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.Simulator;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.PlainCascade;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.StoppingRule;

/** One round of a real campaign, worked out afresh from what has been seen. */
record CampaignStep(Network network, BitSet members, int threshold, Accuracy accuracy, Execution execution) {
    private static final double NODES_SIMULATED = 2e5;
    private static final int FEWEST_WORLDS = 256;
    private static final int MOST_WORLDS = 1 << 16;

    private record Gain(double spread, double inGroup) {}

    /** The seeds are distinct, and count as active. */
    Optional<NextSeed> next(SeedSpace space, int seedsLeft, int[] seeds, int[] activated) {
        AdaptivePolicy policy = new AdaptivePolicy(members, threshold, space);
        IntStream.concat(Arrays.stream(seeds), Arrays.stream(activated)).forEach(policy::activate);

        if (seedsLeft <= 0) {
            return Optional.empty();
        }
        execution.memory().grow(Network.bytesToReweigh(network.arcCount(), network.model()));
        BitSet active = policy.active();
        PlainModel residual = new PlainModel(active.isEmpty() ? network : network.after(active));
        RrSetDistribution everyone = residual.rrSets(execution).within(node -> !active.get(node));
        if (everyone.weight() == 0) {
            return Optional.empty();
        }
        CampaignSamples samples =
                CampaignSamples.plan(everyone, space.freeNodes(), seedsLeft, active.cardinality(), accuracy, execution);
        NextSeed.Reason reason = policy.reason(seedsLeft);
        long key = RandomStream.Purpose.CHOOSING.key(accuracy.randomSeed());
        double[] gains = loneSpreads(everyone, samples.forEveryone(), key);
        double[] priorityGains = reason == NextSeed.Reason.PRIORITY
                ? loneSpreads(everyone.within(members::get), samples.forGroup(), RandomStream.Branch.GROUP.of(key))
                : new double[0];
        int pick = policy.pick(seedsLeft, node -> gains[node], node -> priorityGains[node]);
        if (pick == SeedSpace.NO_ONE) {
            return Optional.empty();
        }
        if (!policy.isSure(seedsLeft)) {
            execution.warn(
                    "The threshold is not sure to be met: " + policy.priorityLeft()
                            + " priority nodes are missing, with " + seedsLeft
                            + " seeds left. It is sure only while as many seeds, and as many priority nodes that may be chosen, are left.");
        }
        Gain gain = simulate(residual, pick, gains[pick]);
        return Optional.of(new NextSeed(pick, reason, gain.spread(), gain.inGroup(), seedsLeft, policy.priorityLeft()));
    }

    private double[] loneSpreads(RrSetDistribution space, int samples, long key) {
        return new RrSetStream(space, new int[0], key, execution).loneSpreads(samples);
    }

    /**
     * One node's cascades vary too much for the usual standard error to be worth its cost, so the work is fixed
     * instead.
     */
    private Gain simulate(PlainModel residual, int pick, double roughGain) {
        int words = LiveEdgeWorlds.wordsFor(Objects.requireNonNullElse(accuracy.simulations(), (int)
                Math.max(FEWEST_WORLDS, Math.min(MOST_WORLDS, NODES_SIMULATED / roughGain))));
        long key = RandomStream.Purpose.REPORTING.key(accuracy.randomSeed());
        Supplier<PlainCascade> cascades = residual.cascades(execution);
        LongAdder worlds = new LongAdder();
        LongAdder reached = new LongAdder();
        LongAdder inGroup = new LongAdder();
        execution.forEachWithScratch("Measuring the seeds", Math.max(StoppingRule.WORDS_FOR_A_VARIANCE, words), () -> {
            Cascade cascade = cascades.get();
            Simulator simulator = new WorldByWorldSimulator(cascade, NodeWeights.ONES, () -> {
                int count = 0;
                for (int i = 0; i < cascade.reached().size(); i++) {
                    count += members.get(cascade.reached().getInt(i)) ? 1 : 0;
                }
                inGroup.add(count);
            });
            return word -> {
                if (word < StoppingRule.WORDS_FOR_A_VARIANCE || !execution.outOfTime()) {
                    reached.add(simulator
                            .gains(new int[] {pick}, LiveEdgeWorlds.PER_WORD, RandomStream.derive(key, word))[0]);
                    worlds.add(LiveEdgeWorlds.PER_WORD);
                }
            };
        });
        return new Gain(reached.doubleValue() / worlds.doubleValue(), inGroup.doubleValue() / worlds.doubleValue());
    }
}
