package org.temporalinfluence.solver.spread;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;

/**
 * NCVoteRank (Kumar and Panda, 2020): nodes vote for their neighbours, a vote weighs more the higher the coreness
 * around the voter, and each winner weakens the voters within two hops. The paper has undirected graphs; here
 * neighbours are out-neighbours. Votes only fall, so they are recounted lazily.
 */
final class NcVoteRank implements SubmodularFunction {
    /** The paper's θ: the part of a vote that does not depend on coreness. */
    private static final double PLAIN_SHARE = 0.5;

    private final Network network;
    private final Execution execution;

    /** Below 1 where a node's arcs are uncertain: each counts for the part of the degree that it stands for. */
    private final double[] arcWeight;

    private final double[] voteWeight;
    private final double[] votingAbility;
    private final double meanDegree;

    private NcVoteRank(Network network, IntToDoubleFunction outDegree, Execution execution) {
        this.network = network;
        this.execution = execution;
        int nodeCount = network.nodeCount();
        arcWeight = execution.doubles(
                nodeCount, node -> outDegree.applyAsDouble(node) / Math.max(1, network.outDegree(node)));
        double[] coreness = Coreness.of(network, arcWeight, execution);
        double[] around = execution.doubles(nodeCount, node -> sumOverNeighbours(node, other -> coreness[other]));
        double highest = Arrays.stream(around).max().orElse(0);
        voteWeight = execution.doubles(
                nodeCount, node -> PLAIN_SHARE + (highest > 0 ? (1 - PLAIN_SHARE) * around[node] / highest : 0));
        votingAbility = execution.doubles(nodeCount, node -> 1);
        meanDegree = IntStream.range(0, nodeCount)
                .mapToDouble(outDegree)
                .filter(degree -> degree > 0)
                .average()
                .orElse(1);
    }

    /** If time runs out, the votes as they stand fill the set. */
    static int[] choose(Network network, IntToDoubleFunction outDegree, SeedSpace space, Execution execution) {

        execution.progress("Picking seeds", 0);
        NcVoteRank election = new NcVoteRank(network, outDegree, execution);
        election.addAll(space.required());
        return space.greedyPicks(space.rankedBy(outDegree), election);
    }

    @Override
    public double gain(int node) {
        return sumOverNeighbours(node, voter -> votingAbility[voter] * voteWeight[voter]);
    }

    @Override
    public void add(int winner) {
        if (execution.outOfTime()) {
            return;
        }
        votingAbility[winner] = 0;
        double loss = Math.min(1, arcWeight[winner]) / meanDegree;
        IntSet weakened = new IntOpenHashSet();
        weakenNeighbours(winner, loss, weakened);
        network.forEachOutNeighbour(winner, near -> weakenNeighbours(near, loss / 2, weakened));
    }

    private void weakenNeighbours(int node, double loss, IntSet weakened) {
        network.forEachOutNeighbour(node, voter -> {
            if (votingAbility[voter] > 0 && weakened.add(voter)) {
                votingAbility[voter] = Math.max(0, votingAbility[voter] - loss);
            }
        });
    }

    private double sumOverNeighbours(int node, IntToDoubleFunction value) {
        double sum = 0;
        for (int slot = network.firstOutSlot(node); slot < network.firstOutSlot(node + 1); slot++) {
            sum += value.applyAsDouble(network.targetOfSlot(slot));
        }
        return arcWeight[node] * sum;
    }
}
