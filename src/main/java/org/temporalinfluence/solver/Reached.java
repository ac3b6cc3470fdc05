package org.temporalinfluence.solver;

/**
 * A node that the seeds may activate.
 *
 * @param via its likeliest influencer, or {@link #NO_ONE} for a seed
 */
public record Reached(int node, double probability, int via) {
    public static final int NO_ONE = -1;
}
