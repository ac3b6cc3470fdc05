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
import org.temporalinfluence.diffusion.plain.PlainCascade;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.ConfidenceBounds;
import org.temporalinfluence.sampling.ResidualRrSets;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.Moments;
import org.temporalinfluence.solver.measuring.SpreadEstimate;

/** Plays the policy against random worlds. Each world has samples of its own, which last through all its rounds. */
final class CampaignSimulation {
    private final Network network;
    private final Supplier<PlainCascade> cascades;
    private final BitSet members;
    private final int threshold;
    private final SeedSpace space;
    private final Accuracy accuracy;
    private final Execution execution;
    private final Function<BitSet, RrSetDistribution> residuals;
    private final RrSetDistribution atStart;
    private final CampaignSamples samples;

    private record World(int spread, int prioritySpread) {}

    CampaignSimulation(
            PlainModel model, BitSet members, int threshold, SeedSpace space, Accuracy accuracy, Execution execution) {
        network = model.network();
        cascades = model.cascades(execution);
        this.members = members;
        this.threshold = threshold;
        this.space = space;
        this.accuracy = accuracy;
        this.execution = execution;
        residuals = model.residualRrSets(execution);
        atStart = residuals.apply(new BitSet());
        samples = CampaignSamples.plan(
                        atStart, space.withRequired(space.freeNodes()), space.seedSetSize(), 0, accuracy, execution)
                .fitting(network.nodeCount(), execution);
    }

    CampaignResult play(int realizations) {
        @Nullable World[] played = new World[realizations];
        execution.forEach("Playing campaigns", realizations, number -> {
            if (number == 0 || !execution.outOfTime()) {
                played[number] = playWorld(number);
            }
        });
        List<World> worlds = Arrays.stream(played).filter(Objects::nonNull).toList();
        Moments spreads = new Moments();
        worlds.forEach(world -> spreads.add(world.spread()));
        double[] lone = largestLoneSpreads();
        IntSummaryStatistics inGroup =
                worlds.stream().mapToInt(World::prioritySpread).summaryStatistics();
        long missed = worlds.stream()
                .filter(world -> world.prioritySpread() < threshold)
                .count();
        if (missed > 0) {
            execution.warn(
                    "The threshold of " + threshold + " was missed in " + missed + " of " + worlds.size()
                            + " worlds. It is sure only with at least as many picks in `seedSetSize`, and as many priority nodes that may be chosen.");
        }
        return new CampaignResult(
                spreads.mean(),
                worlds.size() > 1 ? standardError(spreads, lone) : null,
                inGroup.getAverage(),
                inGroup.getMin(),
                missed == 0 && network.model() == Model.IC && !execution.hasRunOutOfTime()
                        ? approximation(worlds, lone)
                        : null);
    }

    private World playWorld(int number) {
        long key = RandomStream.Purpose.CHOOSING.key(accuracy.randomSeed(), number);
        Cascade truth = cascades.get();
        truth.reset(RandomStream.Purpose.REPORTING.key(accuracy.randomSeed(), number));
        AdaptivePolicy policy = new AdaptivePolicy(members, threshold, space);
        int[] required = space.required();
        try (ResidualRrSets everyone = new ResidualRrSets(residuals, samples.forEveryone(), key, execution);
                ResidualRrSets group = new ResidualRrSets(
                        residuals.andThen(all -> all.within(members::get)),
                        samples.forGroup(),
                        RandomStream.Branch.GROUP.of(key),
                        execution)) {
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
                IntList news = truth.reached().subList(before, truth.reached().size());
                news.forEach(policy::activate);
                everyone.activate(news);
                group.activate(news);
            }
        }
        return new World(truth.reached().size(), policy.priorityReached());
    }

    /** Upper bounds for as many nodes as there are seeds, rising. Without time to sample, each is the whole network. */
    private double[] largestLoneSpreads() {
        int count = samples.forEveryone();
        double weight = atStart.weight() / count;
        double logRisk = accuracy.logRisk(2.0 * space.seedSetSize(), network.nodeCount());
        long key = RandomStream.Purpose.CERTIFYING.key(accuracy.randomSeed());
        double[] lone = execution.outOfTime()
                ? new double[network.nodeCount()]
                : new RrSetStream(atStart, new int[0], key, execution).loneSpreads(count);
        boolean isCutShort = execution.outOfTime();
        Arrays.sort(lone);
        return Arrays.stream(lone, lone.length - space.seedSetSize(), lone.length)
                .map(spread -> isCutShort
                        ? network.nodeCount()
                        : 1 + weight * ConfidenceBounds.mostMean((spread - 1) / weight, logRisk))
                .toArray();
    }

    /** No spread varies by more than half the network, however few the worlds are. */
    private double standardError(Moments spreads, double[] lone) {
        double leverage = network.isCertain() ? 0 : Arrays.stream(lone).max().orElse(0);
        return Math.min(network.nodeCount() / 2.0, SpreadEstimate.standardErrorOf(spreads, leverage));
    }

    /**
     * Under IC, no pick ever adds more than its spread as a lone seed, so the largest of those bound every policy.
     * Under LT, earlier picks can make a later one stronger.
     */
    private double approximation(List<World> worlds, double[] lone) {
        double most = Math.min(network.nodeCount(), Arrays.stream(lone).sum());
        double share = worlds.stream()
                .mapToDouble(world -> Math.min(1, world.spread() / Math.max(1, most)))
                .average()
                .orElseThrow();
        return ConfidenceBounds.leastShare(share, worlds.size(), accuracy.logRisk(2, network.nodeCount()));
    }
}
