package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.model.Cascade;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Branch;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.ResidualRrSets;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.Moments;
import org.temporalinfluence.solver.measuring.SpreadEstimate;

/**
 * Plays the {@link AdaptivePolicy} in random live-edge worlds, one world to a task. Each world has
 * {@link ResidualRrSets} of its own, which last through all its rounds. So a world costs one drawing of the RR sets,
 * and then only the drawing again of those that hold a newly active node.
 */
final class CampaignSimulation {
    /**
     * Guarantee: {@code approximation} rests on two bounds, on the mean spread and on the lone spreads. They share
     * delta.
     */
    private static final double BOUNDS = 2;

    private final Campaign campaign;
    private final Network network;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private final Supplier<Cascade> cascades;
    private final Function<BitSet, RrSetDistribution> residuals;
    private final RrSetDistribution atStart;
    private final Campaign.CampaignSize size;

    private record PlayedWorld(int spread, int prioritySpread) {}

    CampaignSimulation(Campaign campaign) {
        this.campaign = campaign;
        network = campaign.model().network();
        space = campaign.space();
        accuracy = campaign.accuracy();
        execution = campaign.execution();
        cascades = campaign.model().cascades(execution);
        residuals = campaign.model().residualRrSets(execution);
        atStart = residuals.apply(new BitSet());
        int[] candidates = space.withRequired(space.freeNodes());
        size = campaign.withinMemory(campaign.size(atStart, candidates, space.seedSetSize(), 0));
    }

    CampaignResult play(int realizations) {
        @Nullable PlayedWorld[] played = new PlayedWorld[realizations];
        execution.forEach("Playing campaigns", realizations, number -> {
            if (number == 0 || !execution.outOfTime()) {
                played[number] = playWorld(number);
            }
        });
        List<PlayedWorld> worlds =
                Arrays.stream(played).filter(Objects::nonNull).toList();
        Moments spreads = new Moments();
        worlds.forEach(world -> spreads.add(world.spread()));
        double[] lone = largestLoneSpreads();
        IntSummaryStatistics inGroup =
                worlds.stream().mapToInt(PlayedWorld::prioritySpread).summaryStatistics();
        long missed = worlds.stream()
                .filter(world -> world.prioritySpread() < campaign.threshold())
                .count();
        if (missed > 0) {
            execution.warn("The threshold of " + campaign.threshold() + " was missed in " + missed + " of "
                    + worlds.size()
                    + " worlds. It is sure only with at least as many picks in `seedSetSize`, and as many"
                    + " priority nodes that may be chosen.");
        }
        boolean isBounded = missed == 0 && network.model() == Model.IC && !execution.hasRunOutOfTime();
        return new CampaignResult(
                spreads.mean(),
                worlds.size() > 1 ? standardError(spreads, lone) : null,
                inGroup.getAverage(),
                inGroup.getMin(),
                isBounded ? approximation(worlds, lone) : null);
    }

    private PlayedWorld playWorld(int number) {
        long key = Purpose.CHOOSING.key(accuracy.randomSeed(), number);
        long groupKey = Branch.GROUP.of(key);
        var inGroup = residuals.andThen(all -> all.within(campaign.members()::get));
        Cascade truth = cascades.get();
        truth.reset(Purpose.REPORTING.key(accuracy.randomSeed(), number));
        AdaptivePolicy policy = new AdaptivePolicy(campaign);
        int[] required = space.required();
        try (ResidualRrSets everyone = new ResidualRrSets(residuals, size.forEveryone(), key, execution);
                ResidualRrSets group = new ResidualRrSets(inGroup, size.forGroup(), groupKey, execution)) {
            for (int round = 0; round < space.seedSetSize(); round++) {
                execution.checkCancelled();
                int seed = round < required.length
                        ? required[round]
                        : policy.pick(space.seedSetSize() - round, everyone::gain, group::gain);
                if (seed == SeedSpace.NO_ONE) {
                    break;
                }
                int before = truth.reached().size();
                truth.add(seed);
                IntList newlyActive =
                        truth.reached().subList(before, truth.reached().size());
                newlyActive.forEach(policy::activate);
                everyone.activate(newlyActive);
                group.activate(newlyActive);
            }
        }
        return new PlayedWorld(truth.reached().size(), policy.priorityReached());
    }

    /**
     * Upper bounds on the largest lone spreads, one for each seed, in rising order. Without time to sample, each is the
     * whole network.
     */
    private double[] largestLoneSpreads() {
        int count = size.forEveryone();
        double spreadPerSet = atStart.sampledMass() / count;
        double logRisk = accuracy.logRisk(BOUNDS * space.seedSetSize(), network.nodeCount());
        long key = Purpose.CERTIFYING.key(accuracy.randomSeed());
        int nodes = network.nodeCount();
        double[] lone = execution.outOfTime() ? new double[nodes] : campaign.loneSpreads(atStart, count, key);
        boolean isCutShort = execution.outOfTime();
        Arrays.sort(lone);
        return Arrays.stream(lone, lone.length - space.seedSetSize(), lone.length)
                .map(spread -> ConfidenceBounds.mostMean((spread - 1) / spreadPerSet, logRisk))
                .map(sets -> isCutShort ? nodes : 1 + spreadPerSet * sets)
                .toArray();
    }

    /**
     * It allows for rare cascades as large as the largest lone spread. No spread has a standard deviation above half
     * the network, however few the worlds are.
     */
    private double standardError(Moments spreads, double[] lone) {
        double leverage = network.isCertain() ? 0 : Arrays.stream(lone).max().orElse(0);
        return Math.min(network.nodeCount() / 2.0, SpreadEstimate.standardErrorOf(spreads, leverage));
    }

    /**
     * A lower bound on the policy's mean spread over that of any policy. Under IC, no pick adds more on average than
     * its spread as a lone seed, so the sum of the largest of those bounds every policy. Under LT, earlier picks can
     * make a later one stronger, so there is no such bound.
     */
    private double approximation(List<PlayedWorld> worlds, double[] lone) {
        double most = Math.min(network.nodeCount(), Arrays.stream(lone).sum());
        double share = worlds.stream()
                .mapToDouble(world -> Math.min(1, world.spread() / Math.max(1, most)))
                .average()
                .orElseThrow();
        return ConfidenceBounds.leastShare(share, worlds.size(), accuracy.logRisk(BOUNDS, network.nodeCount()));
    }
}
