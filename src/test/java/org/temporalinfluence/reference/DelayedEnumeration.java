package org.temporalinfluence.reference;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Exact chances under delays: in every world of live arcs, the distribution of the active set from step to step. */
public record DelayedEnumeration(Enumeration worlds, PlainDelay delay, int nodeCount, int deadline) {
    public double spread(Collection<Integer> seeds) {
        return Arrays.stream(chances(seeds)[deadline]).sum();
    }

    /** For each step and node, the chance of being active by then. */
    public double[][] chances(Collection<Integer> seeds) {
        double[][] chances = new double[deadline + 1][nodeCount];
        for (Enumeration.World world : worlds.worlds()) {
            Map<Integer, Double> sets = Map.of(0, world.probability());
            for (double[] ofStep : chances) {
                Map<Integer, Double> next = new HashMap<>();
                sets.forEach((active, probability) -> branch(world, seeds, active, 0, active, probability, next));
                next.forEach((active, probability) ->
                        Arrays.setAll(ofStep, node -> ofStep[node] + probability * (active >> node & 1)));
                sets = next;
            }
        }
        return chances;
    }

    private void branch(
            Enumeration.World world,
            Collection<Integer> seeds,
            int before,
            int node,
            int after,
            double probability,
            Map<Integer, Double> into) {
        if (probability > 0 && node == nodeCount) {
            into.merge(after, probability, Double::sum);
        } else if (probability > 0) {
            double turns = (before >> node & 1) == 1 ? 1 : chanceOfTurning(world, seeds.contains(node), before, node);
            branch(world, seeds, before, node + 1, after | 1 << node, probability * turns, into);
            branch(world, seeds, before, node + 1, after, probability * (1 - turns), into);
        }
    }

    private double chanceOfTurning(Enumeration.World world, boolean isSeed, int active, int node) {
        Set<Integer> senders = new HashSet<>();
        for (PlainSnapshot.Arc arc : world.live()) {
            if (arc.target() == node && (active >> arc.source() & 1) == 1) {
                senders.add(arc.source());
            }
        }
        if (delay.isLogin()) {
            return isSeed || !senders.isEmpty() ? delay.between(node, node) : 0;
        }
        double noMeeting = isSeed ? 0 : 1;
        for (int sender : senders) {
            noMeeting *= 1 - delay.between(sender, node);
        }
        return 1 - noMeeting;
    }
}
