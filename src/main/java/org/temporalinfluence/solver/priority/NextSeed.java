package org.temporalinfluence.solver.priority;

/**
 * The adaptive policy's pick.
 *
 * @param expectedGain the nodes that it will newly activate, itself included
 * @param expectedPriorityGain the priority nodes among them
 * @param seedsLeft the budget before this pick
 * @param priorityLeft the priority nodes still missing before this pick
 */
public record NextSeed(
        int node, Reason reason, double expectedGain, double expectedPriorityGain, int seedsLeft, int priorityLeft) {
    /** What a pick is for. */
    public enum Reason {
        SPREAD,
        PRIORITY
    }
}
