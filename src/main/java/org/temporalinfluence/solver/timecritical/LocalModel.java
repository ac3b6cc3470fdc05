package org.temporalinfluence.solver.timecritical;

import java.util.Arrays;
import org.temporalinfluence.diffusion.delay.DelayedModel;
import org.temporalinfluence.diffusion.delay.Timing;
import org.temporalinfluence.diffusion.network.Network;

/**
 * A delayed model as one of the paper's local algorithms sees it: with or without the delays, and with trees or acyclic
 * graphs as regions. Immutable.
 */
final class LocalModel {
    final Network network;
    final int[] targetOfArc;

    /** False for {@code MIA}, which ignores the delays, and {@code MIA_C}, which folds them into the probabilities. */
    final boolean isTimed;

    /** Whether influence through several arcs adds up, as under LT, where regions are acyclic graphs and not trees. */
    final boolean isLinear;

    final int deadline;
    final double threshold;

    private final Timing timing;
    private final double[] highestInto;

    LocalModel(DelayedModel delayed, TimeCriticalSettings settings) {
        timing = delayed.timing();
        boolean foldsDelays = settings.algorithm() == TimeCriticalSettings.Algorithm.MIA_C;
        isTimed = !foldsDelays && settings.algorithm() != TimeCriticalSettings.Algorithm.MIA;
        isLinear = settings.algorithm() == TimeCriticalSettings.Algorithm.LDAG_M;
        deadline = settings.deadline();
        threshold = settings.pathThreshold();
        int[] targets = new int[delayed.arcCount()];
        for (int node = 0; node < delayed.network().nodeCount(); node++) {
            Arrays.fill(
                    targets,
                    delayed.network().firstInArc(node),
                    delayed.network().firstInArc(node + 1),
                    node);
        }
        targetOfArc = targets;
        network = foldsDelays
                ? delayed.network()
                        .scaled(arc -> 1
                                - Math.pow(
                                        1 - delayed.timing().chanceInAStep(arc, targets[arc]),
                                        settings.deadline() / 2.0))
                : delayed.network();
        highestInto = new double[network.nodeCount()];
        for (int arc = 0; arc < targets.length; arc++) {
            highestInto[targets[arc]] = Math.max(highestInto[targets[arc]], network.probability(arc));
        }
    }

    double highestInto(int node) {
        return highestInto[node];
    }

    double chanceInAStep(int arc) {
        return timing.chanceInAStep(arc, targetOfArc[arc]);
    }

    /** The chance in each step that a seed which is not yet active turns so. */
    double seedChanceInAStep(int node) {
        return isTimed ? timing.seedChanceInAStep(node) : 1;
    }

    /** The paper's augmented length: the mean wait less its standard deviation, (1 − √(1 − m)) / m. */
    double length(int arc) {
        return isTimed ? 1 / (1 + Math.sqrt(1 - chanceInAStep(arc))) : 0;
    }
}
