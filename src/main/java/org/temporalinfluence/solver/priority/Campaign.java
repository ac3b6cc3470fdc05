package org.temporalinfluence.solver.priority;

import java.util.BitSet;
import java.util.Objects;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.measuring.LoneSpreads;

/**
 * The terms of an adaptive campaign in one call, and how many RR sets it takes.
 *
 * @param members the nodes of the group
 * @param space who may be picked; its size is the whole campaign's budget
 */
record Campaign(
        PlainModel model, BitSet members, int threshold, SeedSpace space, Accuracy accuracy, Execution execution) {
    /** Tuning: the range of the number of RR sets, which limits the noise and the work at the extremes. */
    private static final int FEWEST_SETS = 256;

    private static final int MOST_SETS = 1 << 28;

    /**
     * Tuning: the campaign should cover this number over epsilon² of the RR sets. More picks better seeds, and takes
     * longer.
     */
    private static final int COVERED_SETS = 2;

    /**
     * Tuning: the pilot grows by a factor until greedy picks cover so many of its RR sets, and some more for each pick,
     * because those flatter it. That trades time for a better guess at the share that the campaign covers.
     */
    private static final int PILOT_GROWTH = 4;

    private static final int PILOT_HITS = 500;
    private static final double PILOT_HITS_PER_PICK = 4;

    /** Tuning: the pilot also stops at these sizes, so that it stays cheap beside the largest campaign. */
    private static final int MOST_PILOT_SETS = MOST_SETS / 64;

    private static final double MOST_PILOT_ENTRIES = PriorityProblem.COMFORTABLE_ENTRIES / 16;

    /** Tuning: in a dense cascade, work beyond this for each entry limits the RR sets in place of their memory. */
    private static final double WORK_PER_ENTRY = 2;

    /**
     * Tuning: the group gets one RR set for so many of the others, but as many as they up to a floor. More makes picks
     * for the group less noisy, and takes time and memory.
     */
    private static final int SETS_PER_GROUP_SET = 4;

    private static final int GROUP_SETS_FLOOR = 1 << 14;

    /** The number of RR sets whose root is any node, and their mean size. */
    record CampaignSize(int forEveryone, double entriesPerSet) {
        int forGroup() {
            return Math.max(forEveryone / SETS_PER_GROUP_SET, Math.min(forEveryone, GROUP_SETS_FLOOR));
        }
    }

    /**
     * Enough RR sets to know the campaign's whole spread to about epsilon.
     *
     * @param active the number of nodes that are active already, which the RR sets leave out
     */
    CampaignSize size(RrSetDistribution rrSets, int[] candidates, int picks, int active) {
        long key = Purpose.SIZING.key(accuracy.randomSeed());
        try (RrSetCollection pilot = new RrSetCollection(rrSets, new int[0], key, execution)) {
            double share;
            do {
                pilot.growTo(Math.max(FEWEST_SETS, PILOT_GROWTH * pilot.size()));
                RrSetCoverage greedy = pilot.newCoverage();
                new LazyGreedy(candidates, greedy, Objective.ofSeeds(picks)).pick(picks, 0);
                share = Math.min(1, (active + Math.max(1, greedy.value())) / (active + rrSets.sampledMass()));
            } while (pilot.size() * share < PILOT_HITS + PILOT_HITS_PER_PICK * picks
                    && pilot.size() < MOST_PILOT_SETS
                    && Math.max((double) pilot.entryCount(), pilot.work()) < MOST_PILOT_ENTRIES
                    && !execution.outOfTime());
            double comfortable = accuracy.scaled(PriorityProblem.COMFORTABLE_ENTRIES)
                    / Math.max(pilot.entriesPerSet(), pilot.workPerSet() / WORK_PER_ENTRY);
            double wanted = Math.min(COVERED_SETS / (share * accuracy.epsilon() * accuracy.epsilon()), comfortable);
            int sets = execution.outOfTime() ? pilot.size() : (int) Math.max(FEWEST_SETS, Math.min(MOST_SETS, wanted));
            return new CampaignSize(Objects.requireNonNullElse(accuracy.samples(), sets), pilot.entriesPerSet());
        }
    }

    /** Every node's spread as a lone seed, from so many RR sets, which are not stored. */
    double[] loneSpreads(RrSetDistribution rrSets, int sets, long key) {
        return new RrSetStream(rrSets, new int[0], key, execution)
                .showing(LoneSpreads.PHASE)
                .loneSpreads(sets, Double.POSITIVE_INFINITY)
                .spreads();
    }

    /** Fewer RR sets, with a warning, if a world on each thread could not keep so many. */
    CampaignSize withinMemory(CampaignSize size) {
        int nodes = model.network().nodeCount();
        double needed =
                PriorityMemory.ofCampaignWorlds(execution.concurrency(), nodes, size.forEveryone, size.entriesPerSet);
        if (needed <= execution.availableMemory()) {
            return size;
        }
        execution.warn("Each world has fewer samples than was asked for, because more would not fit in memory."
                + " Lower `concurrency`, drop projections or enlarge the heap.");
        double fitting = size.forEveryone * (execution.availableMemory() / needed);
        return new CampaignSize((int) Math.max(FEWEST_SETS, fitting), size.entriesPerSet);
    }
}
