package org.temporalinfluence.solver.priority;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.objective.SubmodularFunction;

/**
 * The priority nodes that seeds reach in every world: themselves, and along arcs of probability 1. Those need no
 * margin.
 */
final class SureReach {
    private final BitSet members;
    private final Int2ObjectOpenHashMap<IntList> targets = new Int2ObjectOpenHashMap<>();

    SureReach(Network network, BitSet members) {
        this.members = members;
        BitSet seen = (BitSet) members.clone();
        IntArrayList queue = new IntArrayList(members.stream().toArray());
        for (int head = 0; head < queue.size(); head++) {
            int node = queue.getInt(head);
            for (int arc = network.firstInArc(node); arc < network.firstInArc(node + 1); arc++) {
                int source = network.source(arc);
                if (network.probability(arc) >= 1) {
                    targets.computeIfAbsent(source, key -> new IntArrayList()).add(node);
                    if (!seen.get(source)) {
                        seen.set(source);
                        queue.add(source);
                    }
                }
            }
        }
    }

    Marks of(int... seeds) {
        Marks marks = new Marks();
        Arrays.stream(seeds).forEach(marks::add);
        return marks;
    }

    /**
     * Greedy picks that reach the threshold in every world, if the space has enough. Greedy on the expected count can
     * miss them: it may spend the budget on hubs that reach most of the group but never all.
     */
    Optional<int[]> picksFor(int threshold, SeedSpace space, IntToDoubleFunction tieBreak) {
        Marks marks = of(space.required());
        int[] useful = Arrays.stream(space.rankedBy(tieBreak))
                .filter(node -> members.get(node) || targets.containsKey(node))
                .toArray();
        int[] picks = new LazyGreedy(
                        useful,
                        new SubmodularFunction() {
                            @Override
                            public double gain(int node) {
                                return Math.min(threshold, marks.countWith(node)) - marks.count();
                            }

                            @Override
                            public void add(int node) {
                                marks.add(node);
                            }
                        },
                        space.objective())
                .pick(space.picks(), 0);
        return marks.count() >= threshold ? Optional.of(picks) : Optional.empty();
    }

    /** What some seeds are sure to reach. */
    final class Marks {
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

        void add(int seed) {
            latest.clear();
            visit(seed);
            for (int head = 0; head < latest.size(); head++) {
                targets.getOrDefault(latest.getInt(head), IntList.of()).forEach(this::visit);
            }
        }

        private void visit(int node) {
            if (!reached.get(node) && (members.get(node) || targets.containsKey(node))) {
                reached.set(node);
                latest.add(node);
                count += members.get(node) ? 1 : 0;
            }
        }
    }
}
