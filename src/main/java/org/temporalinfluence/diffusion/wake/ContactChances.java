package org.temporalinfluence.diffusion.wake;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.Pairs;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * Each arc's chance that at least one of its contacts succeeds, by the formula of {@link Waking}.
 *
 * <p>A contact's chance grows with the number of the pair's earlier contacts that count. Under {@code REFRESH} all of
 * them do, so each arc's chance is computed in advance, in one pass over the contacts. Under {@code ORIGINAL} the
 * number depends on the cascade, and {@link #after} costs a binary search and a pass over the arc's contacts.
 */
final class ContactChances {
    /**
     * Tuning: the reinforcement of a pair's first so many contacts is looked up, and not computed. It changes no
     * result.
     */
    private static final int TABLE_SIZE = 1024;
    /** Tuning: the pairs are cut into so many tasks, to keep the threads evenly busy. It changes no result. */
    private static final int TASKS = 64;

    final Pairs pairs;
    private final TemporalGraph graph;
    private final Waking waking;
    private final double constant;
    private final double @Nullable [] ofContact;
    private final double[] reinforced = new double[TABLE_SIZE];
    /** For each position in {@link Pairs}, the contacts of all arcs at earlier positions. */
    private final int[] contactsBefore;

    private final double[] whenAllCount;

    ContactChances(Pairs pairs, Waking waking, Execution execution) {
        this.pairs = pairs;
        this.waking = waking;
        graph = pairs.graph();
        constant = waking.probability() instanceof Probability.Constant fixed ? fixed.value() : 0;
        ofContact = waking.probability() instanceof Probability.FromProperty property
                ? sortedWithinArcs(graph, property.name())
                : null;
        Arrays.setAll(reinforced, k -> -StrictMath.expm1(-waking.reinforcement() * k));
        contactsBefore = new int[graph.arcCount() + 1];
        for (int position = 0; position < graph.arcCount(); position++) {
            contactsBefore[position + 1] = contactsBefore[position] + graph.contactCount(pairs.arcAt(position));
        }
        whenAllCount = new double[graph.arcCount()];
        int pairsPerTask = pairs.count() / TASKS + 1;
        execution.run(TASKS, () -> task -> {
            for (int pair = task * pairsPerTask; pair < Math.min(pairs.count(), (task + 1) * pairsPerTask); pair++) {
                int first = pairs.firstPosition(pair);
                for (int position = first; position < pairs.firstPosition(pair + 1); position++) {
                    whenAllCount[pairs.arcAt(position)] =
                            chanceAt(position, contactsBefore[position] - contactsBefore[first]);
                }
            }
        });
    }

    /**
     * The peak while the {@link Pairs} and the chances are built, with the sorted copy of the contacts' probabilities.
     */
    static long bytesFor(TemporalGraph graph, Waking waking) {
        long copied =
                waking.probability() instanceof Probability.FromProperty ? graph.firstContact(graph.arcCount()) : 0;
        return (long) (Pairs.PEAK_BYTES_PER_ARC + Integer.BYTES + Double.BYTES) * graph.arcCount()
                + Double.BYTES * copied;
    }

    /**
     * The arc's chance if all the pair's earlier contacts count, as under {@code REFRESH}. No other count gives more.
     */
    double whenAllCount(int arc) {
        return whenAllCount[arc];
    }

    /** The arc's chance if only {@code counted} of the pair's earlier contacts count. */
    double after(int counted, int arc) {
        return chanceAt(pairs.positionFrom(pairs.pairOf(arc), pairs.snapshotOf(arc)), counted);
    }

    /** The number of contacts of the arc's pair in the snapshots from {@code first} to {@code last}. */
    int contactsBetween(int first, int last, int arc) {
        int pair = pairs.pairOf(arc);
        return contactsBefore[pairs.positionFrom(pair, last + 1)] - contactsBefore[pairs.positionFrom(pair, first)];
    }

    private double chanceAt(int position, int counted) {
        int arc = pairs.arcAt(position);
        boolean fades = waking.decay() > 0 && position > pairs.firstPosition(pairs.pairOf(arc));
        double faded = fades
                ? StrictMath.exp(
                        -waking.decay() * (pairs.snapshotOf(arc) - pairs.snapshotOf(pairs.arcAt(position - 1))))
                : 1;
        double chance = 0;
        for (int i = 0; i < contactsBefore[position + 1] - contactsBefore[position]; i++) {
            int k = counted + i + 1;
            double base = ofContact == null ? constant : ofContact[graph.firstContact(arc) + i];
            double grown = k < TABLE_SIZE ? reinforced[k] : -StrictMath.expm1(-waking.reinforcement() * k);
            chance += (1 - chance) * base * grown * (i == 0 ? faded : 1);
        }
        return chance;
    }

    /** The contacts of one arc are numbered from the weakest up, so that the order of the rows cannot matter. */
    private static double[] sortedWithinArcs(TemporalGraph graph, String property) {
        double[] values = graph.contactProperty(property).clone();
        for (double value : values) {
            if (!(value >= 0 && value <= 1)) {
                throw new InfluenceException(
                        "`" + property + "` must be a number from 0 to 1 on every contact, but one has " + value + ".");
            }
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            Arrays.sort(values, graph.firstContact(arc), graph.firstContact(arc + 1));
        }
        return values;
    }
}
