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

    /** Tuning: this stays in the fastest cache. */
    private static final int BATCH = 256;

    /**
     * Starts with one rate for all. A target's {@code eagerness} shows how readily it adopts, even where no one has tried
     * it.
     */
    static FactorPrior of(TriedArcs arcs, byte[] eagerness, double rate) {
        int nodes = arcs.network.nodeCount();
        return new FactorPrior(
                arcs,
                new NodeFactors(nodes, rate, List.of(ClassFactors.by(nodes, arcs.network::outDegree))),
                new NodeFactors(nodes, 1, List.of(new ClassFactors(eagerness), ClassFactors.by(nodes, arcs::inDegree))),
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
        arcs.byTarget.forEach((range, first, end) -> sumByTarget(first, end, ofArcs, shrinkage.ofArcs(), ofNodes));
        targets.refit(ofNodes, shrinkage.ofTargets());
        arcs.bySource.forEach((range, first, end) -> sumBySource(first, end, ofArcs, shrinkage.ofArcs(), ofNodes));
        sources.refit(ofNodes, shrinkage.ofSources());
    }

    private void sumByTarget(int first, int end, Trials ofArcs, double shrinkage, Trials ofNodes) {
        Network network = arcs.network;
        for (int target = first; target < end; target++) {
            double factor = targets.of(target);
            double successes = 0;
            double trials = 0;
            for (int arc = network.firstInArc(target), last = network.firstInArc(target + 1); arc < last; arc++) {
                double ofArc = ofArcs.trials(arc) * sources.of(network.source(arc)) * strengths.of(arc);
                double weight = Trials.weight(ofArc * factor, shrinkage);
                successes += weight * ofArcs.successes(arc);
                trials += weight * ofArc;
            }
            ofNodes.set(target, successes, trials);
        }
    }

    /** A source's arcs lie far apart. Fetching a batch of them first lets the waits for memory overlap. */
    private void sumBySource(int first, int end, Trials ofArcs, double shrinkage, Trials ofNodes) {
        Network network = arcs.network;
        ofNodes.clear(first, end);
        Trials batch = new Trials(BATCH);
        int source = first;
        for (int start = network.firstOutSlot(first), last = network.firstOutSlot(end); start < last; start += BATCH) {
            int count = Math.min(BATCH, last - start);
            for (int i = 0; i < count; i++) {
                int arc = network.arcOfSlot(start + i);
                batch.set(
                        i,
                        ofArcs.successes(arc),
                        ofArcs.trials(arc)
                                * targets.of(network.targetOfSlot(start + i))
                                * strengths.ofClass(arcs.strengthsBySlot[start + i]));
            }
            for (int i = 0; i < count; ) {
                while (network.firstOutSlot(source + 1) <= start + i) {
                    source++;
                }
                double factor = sources.of(source);
                double successes = 0;
                double trials = 0;
                for (int stop = Math.min(count, network.firstOutSlot(source + 1) - start); i < stop; i++) {
                    double weight = Trials.weight(batch.trials(i) * factor, shrinkage);
                    successes += weight * batch.successes(i);
                    trials += weight * batch.trials(i);
                }
                ofNodes.add(source, successes, trials);
            }
        }
    }
}
