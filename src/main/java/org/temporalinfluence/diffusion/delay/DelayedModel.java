package org.temporalinfluence.diffusion.delay;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.diffusion.network.TransitiveClosure;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.Recutting;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * IC or LT on the union of a graph's snapshots, where influence waits for meetings or logins and counts only up to a
 * deadline (Chen, Lu and Zhang, 2012). In a live-edge world each arc and node also has a delay, and a node is reached
 * if its quickest live path from a seed is in time.
 *
 * @param network the arcs with their probabilities or weights, as if there were no delays
 * @param inTime the same, times each arc's chance that its ends meet by the deadline at all. An arc whose ends never do
 *     is as good as dead, and cheaper to treat so.
 */
@Internal
public record DelayedModel(Network network, Network inTime, Timing timing, int deadline) implements PreparedModel {
    public static DelayedModel of(
            TemporalGraph graph, Diffusion diffusion, Delay delay, int deadline, long randomSeed, Execution execution) {
        Network network = SnapshotNetworks.ofUnion(graph, diffusion, randomSeed, execution);
        StepChances chances = new StepChances(graph, Recutting.union(graph, execution), network, randomSeed);
        boolean meets = delay.event() == Delay.Event.MEETING;
        List<?> settings = List.of(delay, deadline, delay.chance() == Delay.Rule.RANDOM ? randomSeed : 0);
        Timing timing = execution.prepared(network, Timing.class, settings, () -> {
            execution.memory().grow(Waits.bytesFor(meets ? network.arcCount() : network.nodeCount()));
            return meets
                    ? new Meetings(chances.ofMeetings(delay.chance(), execution), deadline, execution)
                    : new Logins(chances.ofLogins(delay.chance()), deadline, execution);
        });
        Network inTime = !meets
                ? network
                : execution.prepared(timing, Network.class, List.of(), () -> {
                    execution.memory().grow(Network.bytesToReweigh(network.arcCount(), network.model()));
                    return network.scaled(timing::chanceOfCrossing);
                });
        return new DelayedModel(network, inTime, timing, deadline);
    }

    @Override
    public int arcCount() {
        return network.arcCount();
    }

    @Override
    public RrSetDistribution rrSets(Execution execution) {
        return rrSets(false, execution);
    }

    /** A node that is active has logged in, however seldom it does. */
    @Override
    public RrSetDistribution rrSetsOfActiveNodes(Execution execution) {
        return rrSets(true, execution);
    }

    @Override
    public Supplier<DelayedCascade> cascades(Execution execution) {
        LiveOutArcs liveArcs = inTime.liveOutArcs(execution);
        return () -> new DelayedCascade(inTime, liveArcs, timing, deadline);
    }

    @Override
    public Reachable.Search searchFrom(int[] seeds, Execution execution) {
        int[] joining = Arrays.stream(seeds)
                .filter(seed -> timing.seedChanceInAStep(seed) > 0)
                .toArray();
        return mostNodes -> {
            TransitiveClosure closure = new TransitiveClosure(inTime, joining, execution::checkCancelled);
            boolean[] meetsChance = {Arrays.stream(joining).anyMatch(seed -> timing.seedChanceInAStep(seed) < 1)};
            boolean isComplete = closure.extend(
                    (arc, target) -> {
                        double atOnce = inTime.probability(arc) * timing.chanceInAStep(arc, target);
                        meetsChance[0] |= atOnce > 0 && atOnce < 1;
                        return atOnce > 0;
                    },
                    () -> meetsChance[0] && closure.size() - joining.length > mostNodes);
            return isComplete
                    ? new Reachable(meetsChance[0] ? closure.size() : 0, closure::holds, true)
                    : Reachable.unknownAmong(network.nodeCount());
        };
    }

    @Override
    public boolean isTimed() {
        return true;
    }

    @Override
    public long bytesOfTables() {
        return Network.bytesOfTables(network.nodeCount(), network.arcCount(), network.model());
    }

    private RrSetDistribution rrSets(boolean admitsLate, Execution execution) {
        LiveInArcs liveArcs = inTime.liveInArcs(execution);
        double[] quiet = liveArcs.quietChances(network.nodeCount());
        return new RrSetDistribution(
                quiet,
                timing::chanceOfJoining,
                sentinels -> new DelayedRrSetSampler(inTime, liveArcs, timing, quiet, sentinels, admitsLate));
    }
}
