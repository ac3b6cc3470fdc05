package org.temporalinfluence.learning.fitting;

import java.util.List;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.learning.tries.TriedArcs;

/**
 * What an arc's rate is expected to be before its own trials are seen: a factor for its source, times one for its
 * target, times one for its number of contacts. Each is fitted in turn, with the others held still.
 */
public record FactorPrior(TriedArcs arcs, NodeFactors sources, NodeFactors targets, ClassFactors strengths) {
    public static final int BYTES_PER_NODE = 2 * Double.BYTES + 3 + Trials.BYTES_EACH;

    /**
     * Starts with one rate for all. A target's {@code initiations} show how readily it adopts, even where no one has tried
     * it.
     */
    static FactorPrior of(TriedArcs arcs, int[] initiations, double rate) {
        int nodes = arcs.network.nodeCount();
        return new FactorPrior(
                arcs,
                new NodeFactors(nodes, rate, List.of(ClassFactors.by(nodes, arcs.network::outDegree))),
                new NodeFactors(
                        nodes,
                        1,
                        List.of(
                                ClassFactors.by(nodes, node -> initiations[node]),
                                ClassFactors.by(nodes, arcs::inDegree))),
                new ClassFactors(arcs.strengths));
    }

    FactorPrior copy() {
        return new FactorPrior(arcs, sources.copy(), targets.copy(), strengths.copy());
    }

    /** It may exceed 1. */
    double of(int arc, int source, int target) {
        return sources.of(source) * targets.of(target) * strengths.of(arc);
    }

    /** One round over the targets and the sources. {@code ofNodes} is scratch space. */
    void refitNodes(Trials ofArcs, Shrinkage shrinkage, Trials ofNodes) {
        Network network = arcs.network;
        arcs.byTarget.forEach((range, first, end) -> {
            for (int target = first; target < end; target++) {
                ofNodes.set(target, 0, 0);
                for (int arc = network.firstInArc(target); arc < network.firstInArc(target + 1); arc++) {
                    double otherFactors = sources.of(network.source(arc)) * strengths.of(arc);
                    add(ofArcs, arc, otherFactors, targets.of(target), shrinkage, ofNodes, target);
                }
            }
        });
        targets.refit(ofNodes, shrinkage.ofTargets());
        arcs.bySource.forEach((range, first, end) -> {
            for (int source = first; source < end; source++) {
                ofNodes.set(source, 0, 0);
                for (int slot = network.firstOutSlot(source); slot < network.firstOutSlot(source + 1); slot++) {
                    int arc = network.arcOfSlot(slot);
                    double otherFactors = targets.of(network.targetOfSlot(slot)) * strengths.of(arc);
                    add(ofArcs, arc, otherFactors, sources.of(source), shrinkage, ofNodes, source);
                }
            }
        });
        sources.refit(ofNodes, shrinkage.ofSources());
    }

    private static void add(
            Trials ofArcs,
            int arc,
            double otherFactors,
            double ownFactor,
            Shrinkage shrinkage,
            Trials ofNodes,
            int node) {
        double trials = ofArcs.trials(arc) * otherFactors;
        double weight = Trials.weight(trials * ownFactor, shrinkage.ofArcs());
        ofNodes.add(node, weight * ofArcs.successes(arc), weight * trials);
    }
}
