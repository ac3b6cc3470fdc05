package org.temporalinfluence.diffusion.delay;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.NodeException;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;

/** Works out a {@link Delay}'s probability for each arc or node of a graph's union. */
record StepChances(TemporalGraph graph, TemporalGraph union, Network network, long randomSeed) {
    private static final double DEGREE_CONSTANT = 5;

    double[] ofMeetings(Delay.Chance chance, Execution execution) {
        if (chance == Delay.Rule.OBSERVED) {
            return observedMeetings();
        }
        IntToDoubleFunction ofArc;
        if (chance instanceof Delay.Constant constant) {
            ofArc = arc -> constant.value();
        } else if (chance instanceof Delay.FromProperty property) {
            double[] values = union.contactProperty(property.name());
            ofArc = arc -> largestOn(arc, values);
        } else if (chance == Delay.Rule.DEGREE) {
            ofArc = arc -> DEGREE_CONSTANT / (DEGREE_CONSTANT + network.outDegree(union.source(arc)));
        } else {
            long key = RandomStream.Purpose.DELAYS.key(randomSeed);
            ofArc = arc -> {
                long bits = RandomStream.derive(RandomStream.derive(key, union.source(arc)), union.target(arc));
                return (2 + Math.floor(7 * RandomStream.fraction(bits))) / 10;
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
