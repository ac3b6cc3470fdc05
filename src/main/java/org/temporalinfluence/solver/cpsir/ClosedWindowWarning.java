package org.temporalinfluence.solver.cpsir;

import java.util.Arrays;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;

/** Explains the commonest poor result: seeds can only send at the very start, and had no contact then. */
record ClosedWindowWarning(TemporalGraph graph, int window, Execution execution) {
    /** Tuning: seeds that each reach fewer others than this reach "almost no one". */
    private static final double FEW_FOR_EACH_SEED = 0.1;

    private static final int NEVER = Integer.MAX_VALUE;

    /**
     * Seeds that were {@code chosen} may be mere fillers, so then any node's later contacts show that a longer window
     * would help.
     */
    void warnIfToBlame(int[] seeds, double spread, boolean chosen) {
        if (spread - seeds.length >= Math.max(1, FEW_FOR_EACH_SEED * seeds.length)) {
            return;
        }
        int[] firstSend = new int[graph.nodeCount()];
        Arrays.fill(firstSend, NEVER);
        for (int snapshot = graph.snapshotCount() - 1; snapshot >= 0; snapshot--) {
            for (int arc = graph.firstArc(snapshot); arc < graph.firstArc(snapshot + 1); arc++) {
                firstSend[graph.source(arc)] = snapshot;
            }
        }
        long silent =
                Arrays.stream(seeds).filter(seed -> firstSend[seed] >= window).count();
        int next = (chosen ? Arrays.stream(firstSend) : Arrays.stream(seeds).map(seed -> firstSend[seed]))
                .filter(snapshot -> snapshot >= window)
                .min()
                .orElse(NEVER);
        if (silent > 0 && 2 * silent >= seeds.length && next != NEVER) {
            execution.warn("The seeds reach almost no one: for " + silent + " of the " + seeds.length
                    + ", the window closes before their first contact. Seeds can send only in the first `activeWindow` snapshots, here "
                    + window + ", and the next node to start does so in snapshot " + next
                    + ", counting from 0. Lengthen `activeWindow`, or start the projection later with `from`.");
        }
    }
}
