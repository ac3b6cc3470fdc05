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
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.measuring.StoppingRule;

/**
 * One round of a real campaign, worked out afresh from what has been seen. It takes the active nodes out of the
 * network, estimates every node's gain from RR sets that it does not store, and simulates the pick for the figures that
 * it reports.
 */
record CampaignStep(Campaign campaign) {
    /**
     * Tuning: the pick is simulated until about so many nodes have been activated, within a range of numbers of worlds.
     * One node's cascades vary too much for the usual standard error to be worth its cost, so the work is fixed
     * instead.
     */
    private static final double NODES_SIMULATED = 2e5;

    private static final int FEWEST_WORLDS = 256;
    private static final int MOST_WORLDS = 1 << 16;

    private record ExpectedGain(double spread, double inGroup) {}

    /** The seeds are distinct, and count as active. */
    Optional<NextSeed> next(int seedsLeft, int[] seeds, int[] activated) {
        AdaptivePolicy policy = new AdaptivePolicy(campaign);
        IntStream.concat(Arrays.stream(seeds), Arrays.stream(activated)).forEach(policy::activate);
        if (seedsLeft <= 0) {
            return Optional.empty();
        }
        Execution execution = campaign.execution();
        Network network = campaign.model().network();
        execution.memory().grow(PriorityMemory.ofCampaignStep(network));
        BitSet active = policy.active();
        PlainModel residual = new PlainModel(active.isEmpty() ? network : network.after(active));
        RrSetDistribution everyone = residual.rrSets(execution).within(node -> !active.get(node));
        if (everyone.sampledMass() == 0) {
            return Optional.empty();
        }
        var size = campaign.size(everyone, campaign.space().freeNodes(), seedsLeft, active.cardinality());
        NextSeed.Reason reason = policy.reason(seedsLeft);
        long key = RandomStream.Purpose.CHOOSING.key(campaign.accuracy().randomSeed());
        double[] gains = campaign.loneSpreads(everyone, size.forEveryone(), key);
        double[] priorityGains = reason == NextSeed.Reason.PRIORITY
                ? campaign.loneSpreads(
                        everyone.within(campaign.members()::get), size.forGroup(), RandomStream.Branch.GROUP.of(key))
                : new double[0];
        int pick = policy.pick(seedsLeft, node -> gains[node], node -> priorityGains[node]);
        if (pick == SeedSpace.NO_ONE) {
            return Optional.empty();
        }
        if (!policy.isSure(seedsLeft)) {
            execution.warn("The threshold is not sure to be met: " + policy.priorityLeft()
                    + " priority nodes are missing, with " + seedsLeft + " seeds left. It is sure only while as many"
                    + " seeds, and as many priority nodes that may be chosen, are left.");
        }
        ExpectedGain gain = simulate(residual, pick, gains[pick]);
        return Optional.of(new NextSeed(pick, reason, gain.spread(), gain.inGroup(), seedsLeft, policy.priorityLeft()));
    }

    private ExpectedGain simulate(PlainModel residual, int pick, double roughGain) {
        Execution execution = campaign.execution();
        BitSet members = campaign.members();
        int wanted = (int) Math.max(FEWEST_WORLDS, Math.min(MOST_WORLDS, NODES_SIMULATED / roughGain));
        int words = LiveEdgeWorlds.wordsFor(
                Objects.requireNonNullElse(campaign.accuracy().simulations(), wanted));
        long key = RandomStream.Purpose.REPORTING.key(campaign.accuracy().randomSeed());
        Supplier<Cascade> cascades = residual.cascades(execution);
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
                    long wordKey = RandomStream.derive(key, word);
                    reached.add(simulator.gains(new int[] {pick}, LiveEdgeWorlds.PER_WORD, wordKey)[0]);
                    worlds.add(LiveEdgeWorlds.PER_WORD);
                }
            };
        });
        return new ExpectedGain(reached.doubleValue() / worlds.sum(), inGroup.doubleValue() / worlds.sum());
    }
}
