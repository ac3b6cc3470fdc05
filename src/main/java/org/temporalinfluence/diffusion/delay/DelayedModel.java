package org.temporalinfluence.diffusion.delay;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.network.LiveArcTable;
import org.temporalinfluence.diffusion.network.LiveOutArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.diffusion.network.TransitiveClosure;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.Recutting;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * IC or LT on the union of a graph's snapshots, where influence waits for meetings or logins and counts only up to a
 * deadline (Chen, Lu and Zhang, 2012). In a live-edge world each arc or node also has a delay, and a node is reached if
 * its quickest live path from a seed is in time. Preparing the model takes time linear in the graph's size.
 *
 * @param network the arcs with their probabilities or weights, as if there were no delays
 * @param inTime the network that is sampled. With meetings, each probability is multiplied by the chance that the arc's
 *     ends meet by the deadline at all, since an arc whose ends do not is as good as dead, and dead arcs are skipped.
 *     With logins it is {@code network}.
 */
@Internal
public record DelayedModel(Network network, Network inTime, Timing timing, int deadline) implements PreparedModel {
    public static DelayedModel of(
            TemporalGraph graph, Diffusion diffusion, Delay delay, int deadline, long randomSeed, Execution execution) {
        Network network = SnapshotNetworks.ofUnion(graph, diffusion, randomSeed, execution);
        StepChances chances = new StepChances(graph, Recutting.union(graph, execution), network, randomSeed, execution);
        boolean meets = delay.event() == Delay.Event.MEETING;
        List<?> settings = List.of(delay, deadline, delay.chance() == Delay.Rule.RANDOM ? randomSeed : 0);
        Timing timing = execution.prepared(network, Timing.class, settings, () -> {
            boolean areBySource = StepChances.areBySource(delay.chance());
            execution.memory().grow(Waits.bytesFor(meets && !areBySource ? network.arcCount() : network.nodeCount()));
            return meets
                    ? new Meetings(
                            new Waits(chances.ofMeetings(delay.chance()), deadline, execution),
                            areBySource,
                            network,
                            deadline)
                    : new Logins(new Waits(chances.ofLogins(delay.chance()), deadline + 1, execution), deadline);
        });
        Network inTime = !(timing instanceof Meetings meetings)
                ? network
                : execution.prepared(timing, Network.class, List.of(), () -> {
                    execution.memory().grow(Network.bytesToReweigh(network.arcCount(), network.model()));
                    return network.scaled(meetings::chanceInTime);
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

    /**
     * A node that is active has logged in, however seldom it does. So these sets also hold the nodes that lack only a
     * login of their own to reach the root.
     */
    @Override
    public RrSetDistribution rrSetsOfActiveNodes(Execution execution) {
        return rrSets(true, execution);
    }

    @Override
    public Supplier<DelayedCascade> cascades(Execution execution) {
        LiveOutArcs liveArcs = inTime.liveOutArcs(execution);
        return () -> new DelayedCascade(inTime, liveArcs, timing, deadline);
    }

    /**
     * Follows every arc that can be crossed, whatever the deadline. If every step on the way is certain, all cascades
     * are the same, so the width is 0 and the search never gives up.
     */
    @Override
    public Reachable.Finder reachableFrom(int[] seeds, Execution execution) {
        int[] joining = Arrays.stream(seeds)
                .filter(seed -> timing.seedChanceInAStep(seed) > 0)
                .toArray();
        return mostNodes -> {
            TransitiveClosure closure = new TransitiveClosure(inTime, joining, execution::checkCancelled);
            boolean[] isUncertain = {Arrays.stream(joining).anyMatch(seed -> timing.seedChanceInAStep(seed) < 1)};
            boolean isComplete = closure.extend(
                    (arc, target) -> {
                        double atOnce = inTime.probability(arc) * timing.chanceInAStep(arc, target);
                        isUncertain[0] |= atOnce > 0 && atOnce < 1;
                        return atOnce > 0;
                    },
                    () -> isUncertain[0] && closure.size() - joining.length > mostNodes);
            return isComplete
                    ? new Reachable(isUncertain[0] ? closure.size() : 0, closure::holds, true)
                    : Reachable.unknownAmong(network.nodeCount());
        };
    }

    @Override
    public long bytesOfTables() {
        return Network.bytesOfTables(network.nodeCount(), network.arcCount(), network.model());
    }

    private RrSetDistribution rrSets(boolean admitsLate, Execution execution) {
        LiveArcTable liveArcs = inTime.inArcTable(execution);
        return new RrSetDistribution(
                liveArcs.quietChances(),
                timing::chanceOfJoining,
                sentinels -> new DelayedRrSetSampler(this, liveArcs, sentinels, admitsLate));
    }
}
