package org.temporalinfluence.solver.timecritical;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.sampling.RrSetIndex;

/**
 * What each node of a region would add, as a further seed, to the chance that the root is active by the deadline.
 * Exact, by the paper's recursions for trees under IC and for acyclic graphs under LT.
 *
 * <p>The paper reruns them for each node. But the root's chance is linear in any one node's curve of being active by
 * each step, so one pass towards the root finds the curves and one pass back finds every slope. Not thread-safe.
 */
final class RegionGains {
    // Guarantee: keeps a sure arc from leaving 0 / 0 when it is divided out of its target's product.
    private static final double LEAST_MISS = 1e-14;

    private final LocalModel model;
    private final Network network;
    private final Execution execution;
    private final int steps;
    private final int[] numberOf;
    private final IntArrayList nodes = new IntArrayList();
    private final BitSet seedsCanReach = new BitSet();
    private final double[] arrived;
    /** For each node of the region and each step, the chance that it is still inactive. */
    private double[] inactive = {};

    /** For the same, by how much the root's chance rises with the node's chance of being active. */
    private double[] slope = {};

    RegionGains(LocalModel model, Execution execution) {
        this.model = model;
        this.execution = execution;
        network = model.network;
        steps = model.isTimed ? model.deadline + 1 : 1;
        numberOf = new int[network.nodeCount()];
        arrived = new double[steps];
    }

    /** Works out the gains in the region that {@link RegionFinder#around} gave, and returns the number of its nodes. */
    int solve(int root, int[] arcs, IntPredicate isSeed) {
        number(root, arcs, isSeed);
        for (int i = arcs.length - 1; i >= 0; i--) {
            if (!isSeed.test(model.targetOfArc[arcs[i]])) {
                passOn(arcs[i]);
            }
        }
        slope[steps - 1] = 1;
        for (int arc : arcs) {
            if (!isSeed.test(model.targetOfArc[arc])) {
                passSlopeBack(arc);
            }
        }
        return nodes.size();
    }

    /** The root has the index 0. A region's nodes always come in the same order. */
    int node(int index) {
        return nodes.getInt(index);
    }

    /** Only the tests read it, to hold the recursion against enumeration. */
    double chanceOfRoot() {
        return 1 - inactive[steps - 1];
    }

    double gain(int index) {
        double stays = 1 - model.seedChanceInAStep(node(index));
        double inactiveAsSeed = 1;
        double gain = 0;
        for (int at = index * steps, end = at + steps; at < end; at++) {
            inactiveAsSeed *= stays;
            gain += slope[at] * (inactive[at] - inactiveAsSeed);
        }
        return gain;
    }

    private void number(int root, int[] arcs, IntPredicate isSeed) {
        nodes.clear();
        enter(root);
        for (int arc : arcs) {
            enter(network.source(arc));
        }
        long length = (long) nodes.size() * steps;
        if (length > inactive.length) {
            RrSetIndex.requireIndexable(2 * length);
            execution.memory().grow(2 * Double.BYTES * (2 * length - inactive.length));
            inactive = new double[(int) (2 * length)];
            slope = new double[inactive.length];
        }
        Arrays.fill(inactive, 0, (int) length, 1);
        Arrays.fill(slope, 0, (int) length, 0);
        seedsCanReach.clear();
        for (int index = 0; index < nodes.size(); index++) {
            if (isSeed.test(node(index))) {
                seedsCanReach.set(index);
                double stays = 1 - model.seedChanceInAStep(node(index));
                for (int step = 0; step < steps; step++) {
                    inactive[index * steps + step] = stays * (step == 0 ? 1 : inactive[index * steps + step - 1]);
                }
            }
        }
    }

    private void enter(int node) {
        if (numberOf[node] >= nodes.size() || nodes.getInt(numberOf[node]) != node) {
            numberOf[node] = nodes.size();
            nodes.add(node);
        }
    }

    private void passOn(int arc) {
        if (findArrivals(arc)) {
            int target = numberOf[model.targetOfArc[arc]];
            seedsCanReach.set(target);
            for (int step = 0, at = target * steps; step < steps; step++, at++) {
                inactive[at] = model.isLinear ? inactive[at] - arrived[step] : inactive[at] * miss(step);
            }
        }
    }

    /** Fills in the chance that influence has crossed the arc by each step, unless none can. */
    private boolean findArrivals(int arc) {
        int source = numberOf[network.source(arc)];
        if (!seedsCanReach.get(source)) {
            return false;
        }
        double probability = network.probability(arc);
        double meeting = model.chanceInAStep(arc);
        arrived[0] = model.isTimed ? 0 : probability * (1 - inactive[source]);
        for (int step = 1, before = source * steps; step < steps; step++, before++) {
            arrived[step] = (1 - meeting) * arrived[step - 1] + meeting * probability * (1 - inactive[before]);
        }
        return true;
    }

    private void passSlopeBack(int arc) {
        int source = numberOf[network.source(arc)] * steps;
        int target = numberOf[model.targetOfArc[arc]] * steps;
        boolean hasArrivals = !model.isLinear && findArrivals(arc);
        double probability = network.probability(arc);
        double meeting = model.chanceInAStep(arc);
        double later = 0;
        for (int step = steps - 1; step >= 0; step--) {
            double othersMiss =
                    model.isLinear ? 1 : hasArrivals ? inactive[target + step] / miss(step) : inactive[target + step];
            double ofArrival = slope[target + step] * othersMiss;
            slope[source + step] += probability * (model.isTimed ? meeting * later : ofArrival);
            later = ofArrival + (1 - meeting) * later;
        }
    }

    private double miss(int step) {
        return Math.max(LEAST_MISS, 1 - arrived[step]);
    }
}
