/**
 * Seeds that reach the most nodes while they reach enough of a chosen group (Wang et al., "Effective Influence
 * Maximization with Priority"). The <em>priority spread</em> is the expected number of the group's nodes that seeds
 * reach.
 *
 * <p>Start at {@link PrioritySolver}. To choose all seeds at once, {@code PriorityChooser} runs an algorithm on RR sets
 * of two kinds: those of OPIM-C for the spread, and {@code GroupRrSets}, whose roots are in the group. It aims at a
 * {@code PriorityTarget} above the threshold. Whether the threshold is met is decided only by {@code CheckedSeeds}, on
 * RR sets that took no part in the choice.
 *
 * <p>A {@code Campaign} picks one seed at a time, by the {@code AdaptivePolicy}, and sees each cascade before the next
 * pick. {@code CampaignStep} works out one round of a real campaign, and {@code CampaignSimulation} plays whole ones in
 * random worlds. {@code PriorityMemory} itemizes the memory of both ways.
 */
@NullMarked
package org.temporalinfluence.solver.priority;

import org.jspecify.annotations.NullMarked;
