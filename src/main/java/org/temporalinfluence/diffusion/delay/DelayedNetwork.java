package org.temporalinfluence.diffusion.delay;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.forward.Reachable;
import org.temporalinfluence.diffusion.forward.TransitiveClosure;
import org.temporalinfluence.diffusion.network.LiveInArcs;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;

/** The union of a graph's snapshots, with delays and a deadline. Its tables for sampling are built on first use. */
@Internal
public final class DelayedNetwork {
    private static final int BYTES_PER_ARC = Waits.BYTES_EACH + 28;

    private final TemporalGraph union;
    private final Network network;
    private final Network inTime;
    private final Timing timing;
    private final int deadline;
    private @Nullable LiveInArcs liveInArcs;

    public DelayedNetwork(
            TemporalGraph graph, Diffusion diffusion, Delay delay, int deadline, long randomSeed, Execution execution) {
        SnapshotNetworks networks = SnapshotNetworks.ofUnion(graph, diffusion, randomSeed, execution);
        union = networks.graph();
        network = networks.network(0);
        this.deadline = deadline;
        execution.memory().grow(bytesForDelays(union));
        StepChances chances = new StepChances(graph, union, network, randomSeed);
        if (delay.event() == Delay.Event.MEETING) {
            timing = new Meetings(chances.ofMeetings(delay.chance(), execution), deadline, execution);
            // An arc whose ends never meet in time is as good as dead, and cheaper to treat so.
            inTime = network.scaled(timing::chanceOfCrossing);
        } else {
            timing = new Logins(chances.ofLogins(delay.chance()), deadline, execution);
            inTime = network;
        }
    }

    /** What the delays add to the union's network. */
    private static long bytesForDelays(TemporalGraph union) {
        return (long) BYTES_PER_ARC * union.arcCount() + (long) Waits.BYTES_EACH * union.nodeCount();
    }

    public TemporalGraph union() {
        return union;
    }

    /** The arcs with their probabilities or weights, as if there were no delays. */
    public Network network() {
        return network;
    }

    public Timing timing() {
        return timing;
    }

    public int deadline() {
        return deadline;
    }

    public RrSetDistribution sampleSpace() {
        return sampleSpace(false);
    }

    /** Samples in which a node's spread is the one that it has once it is active, however seldom it logs in. */
    public RrSetDistribution samplesOfActiveNodes() {
        return sampleSpace(true);
    }

    /** See {@link Reachable.Search}. */
    public Reachable reachable(int[] seeds, int mostNodes) {
        int[] joining = Arrays.stream(seeds)
                .filter(seed -> timing.seedChanceInAStep(seed) > 0)
                .toArray();
        TransitiveClosure closure = new TransitiveClosure(inTime, joining);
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
    }

    public DelayedCascade newCascade() {
        return new DelayedCascade(inTime, timing, deadline);
    }

    private synchronized RrSetDistribution sampleSpace(boolean admitsLate) {
        LiveInArcs liveArcs = liveInArcs != null ? liveInArcs : inTime.liveArcs();
        liveInArcs = liveArcs;
        double[] quiet = liveArcs.quietChances(network.nodeCount());
        return new RrSetDistribution(
                quiet,
                timing::chanceOfJoining,
                seeds -> new DelayedRrSetSampler(inTime, liveArcs, timing, quiet, seeds, admitsLate));
    }
}
