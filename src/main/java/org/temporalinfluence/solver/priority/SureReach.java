package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.objective.Coverage;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;

/**
 * The priority nodes that seeds reach in every world: themselves, and those along arcs of probability 1. These need no
 * margin for sampling, so they can certify a threshold that is met with nothing to spare.
 *
 * <p>It keeps only the certain arcs that lead to the group, which one backward search finds. Adding a seed then costs
 * the arcs of that kind out of the nodes that it newly reaches.
 */
final class SureReach {
    private final BitSet members;
    private final int threshold;
    private final Int2ObjectOpenHashMap<IntList> certainTargets = new Int2ObjectOpenHashMap<>();

    SureReach(Network network, BitSet members, int threshold) {
        this.members = members;
        this.threshold = threshold;
        BitSet seen = (BitSet) members.clone();
        IntArrayList queue = new IntArrayList(members.stream().toArray());
        for (int head = 0; head < queue.size(); head++) {
            int node = queue.getInt(head);
            for (int arc = network.firstInArc(node); arc < network.firstInArc(node + 1); arc++) {
                int source = network.source(arc);
                if (network.probability(arc) >= 1) {
                    certainTargets
                            .computeIfAbsent(source, key -> new IntArrayList())
                            .add(node);
                    if (!seen.get(source)) {
                        seen.set(source);
                        queue.add(source);
                    }
                }
            }
        }
    }

    SureSet of(int... seeds) {
        SureSet sure = new SureSet();
        sure.addAll(seeds);
        return sure;
    }

    /**
     * Greedy picks that reach the threshold in every world, or null if it finds none. Greedy on the expected count can
     * miss them: it may spend the budget on hubs that reach most of the group but never all.
     *
     * @param tieBreak of nodes that add equally many, the one with the higher gain here is taken
     */
    int @Nullable [] picksFor(SeedSpace space, Coverage tieBreak) {
        SureSet sure = of(space.required());
        int[] useful = Arrays.stream(space.rankedBy(tieBreak::gain))
                .filter(this::leadsToGroup)
                .toArray();
        int[] picks = new LazyGreedy(useful, sure, space.objective()).pick(space.picks(), 0);
        return sure.count() >= threshold ? picks : null;
    }

    private boolean leadsToGroup(int node) {
        return members.get(node) || certainTargets.containsKey(node);
    }

    /** What some seeds are sure to reach. Its count is of priority nodes, and gains end at the threshold. */
    final class SureSet implements SubmodularFunction {
        private final BitSet reached = new BitSet();
        private final IntArrayList latest = new IntArrayList();
        private int count;

        int count() {
            return count;
        }

        boolean contains(int node) {
            return reached.get(node);
        }

        int countWith(int node) {
            int before = count;
            add(node);
            int after = count;
            latest.forEach(reached::clear);
            count = before;
            return after;
        }

        @Override
        public double gain(int node) {
            return Math.min(threshold, countWith(node)) - count;
        }

        @Override
        public void add(int seed) {
            latest.clear();
            visit(seed);
            for (int head = 0; head < latest.size(); head++) {
                certainTargets.getOrDefault(latest.getInt(head), IntList.of()).forEach(this::visit);
            }
        }

        private void visit(int node) {
            if (!reached.get(node) && leadsToGroup(node)) {
                reached.set(node);
                latest.add(node);
                count += members.get(node) ? 1 : 0;
            }
        }
    }
}
