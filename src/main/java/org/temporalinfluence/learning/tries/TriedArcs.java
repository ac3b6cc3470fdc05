package org.temporalinfluence.learning.tries;

import java.util.Arrays;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.TemporalGraph;

/** The arcs along which adoptions may pass, with all that is known of them before the log is read. */
public final class TriedArcs {
    /** The property that says when each contact began, on the log's clock. A graph without it has always had all its arcs. */
    public static final String CONTACT_TIME = "\0time";

    public static final int BYTES_PER_ARC = 10;

    /** Its probabilities are those of the weighted cascade. */
    public final Network network;

    public final NodeRanges bySource;
    public final NodeRanges byTarget;

    /** Each arc's {@link SizeClass} by its number of contacts. */
    public final byte[] strengths;

    /** The same in the order of the sources. */
    public final byte[] strengthsBySlot;

    /** Empty if the arcs have no times. */
    private final double[] births;

    public TriedArcs(TemporalGraph union, Network network, Execution execution) {
        this.network = network;
        bySource = new NodeRanges(network.nodeCount(), network::outDegree, execution);
        byTarget = new NodeRanges(network.nodeCount(), this::inDegree, execution);
        strengths = new byte[network.arcCount()];
        for (int arc = 0; arc < strengths.length; arc++) {
            PeriodicCheck.at(arc, execution::checkCancelled);
            strengths[arc] = SizeClass.of(union.contactCount(arc) - 1);
        }
        strengthsBySlot = new byte[strengths.length];
        bySource.forEach((range, first, end) -> {
            for (int slot = network.firstOutSlot(first); slot < network.firstOutSlot(end); slot++) {
                strengthsBySlot[slot] = strengths[network.arcOfSlot(slot)];
            }
        });
        births = union.hasContactProperty(CONTACT_TIME) ? births(union, execution) : new double[0];
    }

    public int inDegree(int node) {
        return network.firstInArc(node + 1) - network.firstInArc(node);
    }

    public boolean haveTimes() {
        return births.length > 0;
    }

    /** The time of the arc's first contact. */
    public double birth(int arc) {
        return haveTimes() ? births[arc] : Double.NEGATIVE_INFINITY;
    }

    /** The time of the first contact of all. */
    public double firstBirth() {
        return Arrays.stream(births).min().orElse(Double.NEGATIVE_INFINITY);
    }

    private static double[] births(TemporalGraph union, Execution execution) {
        double[] times = union.contactProperty(CONTACT_TIME);
        return execution.doubles(union.arcCount(), arc -> {
            double first = Double.POSITIVE_INFINITY;
            for (int contact = union.firstContact(arc); contact < union.firstContact(arc + 1); contact++) {
                first = Math.min(first, times[contact]);
            }
            return first;
        });
    }
}
