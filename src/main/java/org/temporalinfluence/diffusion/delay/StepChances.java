package org.temporalinfluence.diffusion.delay;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.NodeException;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * Works out a {@link Delay}'s probability in one step, for each arc of the union or for each node. The {@code network}
 * is the union's, and numbers its arcs alike.
 */
record StepChances(TemporalGraph graph, TemporalGraph union, Network network, long randomSeed, Execution execution) {
    /**
     * Chen, Lu and Zhang's meeting probabilities: c / (c + the source's out-degree) with this c, or a random one of the
     * values below.
     */
    private static final double DEGREE_CONSTANT = 5;

    private static final double[] RANDOM_CHANCES = {0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8};

    /** Whether the chance of a meeting depends on the arc's source alone. */
    static boolean areBySource(Delay.Chance chance) {
        return chance == Delay.Rule.DEGREE || chance instanceof Delay.Constant;
    }

    /** One for each arc, or for each node if they {@link #areBySource}. */
    double[] ofMeetings(Delay.Chance chance) {
        if (areBySource(chance)) {
            return execution.doubles(
                    network.nodeCount(),
                    chance instanceof Delay.Constant constant
                            ? node -> constant.value()
                            : node -> DEGREE_CONSTANT / (DEGREE_CONSTANT + network.outDegree(node)));
        }
        if (chance == Delay.Rule.OBSERVED) {
            return observedMeetings();
        }
        IntToDoubleFunction ofArc;
        if (chance instanceof Delay.FromProperty property) {
            double[] values = union.contactProperty(property.name());
            ofArc = arc -> largestOn(arc, values);
        } else {
            long key = RandomStream.Purpose.DELAYS.key(randomSeed);
            ofArc = arc -> {
                long bits = RandomStream.derive(RandomStream.derive(key, union.source(arc)), union.target(arc));
                return RANDOM_CHANCES[(int) (RANDOM_CHANCES.length * RandomStream.fraction(bits))];
            };
        }
        return execution.doubles(union.arcCount(), ofArc);
    }

    double[] ofLogins(Delay.Chance chance) {
        double[] chances = new double[graph.nodeCount()];
        if (chance instanceof Delay.Constant constant) {
            Arrays.fill(chances, constant.value());
        } else if (chance instanceof Delay.FromProperty property) {
            double[] values = graph.nodeProperty(property.name());
            Arrays.setAll(
                    chances, node -> checked(values[node], "The login property `" + property.name() + "` of ", node));
        } else {
            graph.forEachActiveNode((snapshot, node) -> chances[node]++);
            Arrays.setAll(chances, node -> chances[node] / Math.max(1, graph.snapshotCount()));
        }
        return chances;
    }

    private double[] observedMeetings() {
        double[] chances = new double[union.arcCount()];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            chances[network.arcBetween(graph.source(arc), graph.target(arc))]++;
        }
        Arrays.setAll(chances, arc -> chances[arc] / graph.snapshotCount());
        return chances;
    }

    private double largestOn(int arc, double[] values) {
        double largest = 0;
        for (int contact = union.firstContact(arc); contact < union.firstContact(arc + 1); contact++) {
            largest = Math.max(
                    largest, checked(values[contact], "The meeting probability of a contact into ", union.target(arc)));
        }
        return largest;
    }

    private static double checked(double value, String whose, int node) {
        if (!(value >= 0 && value <= 1)) {
            throw new NodeException(
                    whose,
                    node,
                    " must be a number from 0 to 1, but is " + (Double.isNaN(value) ? "missing" : value) + ".");
        }
        return value;
    }
}
