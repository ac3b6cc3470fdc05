package org.temporalinfluence.learning;

import java.util.List;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.learning.tries.TriedArcs;

/** The properties under which a graph carries what was learned. No name of a user's can hold their first character. */
public final class LearnedProperties {
    /** The rule that {@code 'LEARNED'} stands for. */
    public static final Probability.FromProperty PROBABILITY = new Probability.FromProperty("\0probability");

    public static final String MEETING = "\0meeting";

    private static final String SOURCE_FACTOR = "\0source factor";
    private static final String TARGET_FACTOR = "\0target factor";

    /** Tuning: enough to outweigh the handing out of a task. */
    private static final int ARCS_PER_TASK = 1 << 14;

    private LearnedProperties() {}

    /**
     * The graph with the learned values on its contacts, as a prepared model. Only a graph of the arcs that were learned
     * from can have the {@link #MEETING} too.
     */
    public static TemporalGraph on(
            TemporalGraph graph, LearnedArcs learned, boolean withMeetings, Execution execution) {
        return execution.prepared(learned, TemporalGraph.class, List.of(graph, withMeetings), () -> {
            int contacts = graph.firstContact(graph.arcCount());
            execution.memory().grow(Double.BYTES * ((withMeetings ? 2L : 1L) * contacts + 2L * graph.nodeCount()));
            double[] probabilities = new double[contacts];
            double[] meetings = new double[withMeetings ? contacts : 0];
            NewPairPrior prior = learned.prior();
            execution.run(graph.arcCount() / ARCS_PER_TASK + 1, () -> task -> {
                int first = task * ARCS_PER_TASK;
                for (int arc = first, end = first + Math.min(ARCS_PER_TASK, graph.arcCount() - first);
                        arc < end;
                        arc++) {
                    int known = learned.arcBetween(graph.source(arc), graph.target(arc));
                    double probability = known < 0
                            ? prior.between(graph.source(arc), graph.target(arc))
                            : learned.probability(known);
                    for (int contact = graph.firstContact(arc); contact < graph.firstContact(arc + 1); contact++) {
                        probabilities[contact] = probability;
                        if (withMeetings) {
                            meetings[contact] = 1 / learned.meanDelay(known);
                        }
                    }
                }
            });
            TemporalGraph weighed = graph.withoutContactProperty(TriedArcs.CONTACT_TIME)
                    .withContactProperty(PROBABILITY.name(), probabilities)
                    .withNodeProperty(SOURCE_FACTOR, prior.sourceFactors())
                    .withNodeProperty(TARGET_FACTOR, prior.targetFactors());
            return withMeetings ? weighed.withContactProperty(MEETING, meetings) : weighed;
        });
    }

    /** From a graph that came from {@link #on}, or a part of it. */
    public static NewPairPrior priorIn(TemporalGraph graph) {
        return new NewPairPrior(graph.nodeProperty(SOURCE_FACTOR), graph.nodeProperty(TARGET_FACTOR));
    }
}
