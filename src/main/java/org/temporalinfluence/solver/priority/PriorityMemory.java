package org.temporalinfluence.solver.priority;

import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.ResidualRrSets;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.solver.spread.SpreadStages;

/**
 * The bytes that {@code priority} and its campaigns take beside the network. A collection of RR sets reserves its own
 * memory as it grows, and the predictions here use the same formulas.
 */
final class PriorityMemory {
    /**
     * Tuning: room in each world for the RR sets that are drawn again and for the group's own, as a multiple of its
     * first RR sets. More shrinks the RR sets sooner, and less risks a refusal part of the way through.
     */
    private static final double CAMPAIGN_GROWTH = 3;

    private PriorityMemory() {}

    /** Choosing all seeds at once: the RR sets for the spread, and one or two collections for the group. */
    static long toChoose(PriorityProblem problem, PrioritySettings settings, SpreadStages spread, SeedSpace space) {
        return switch (settings.algorithm()) {
            case BALANCED -> spread.bytesToChoose(space) + ofGroup(problem, problem.setsForChoosing());
            case SAR, IGS ->
                spread.bytesToChoose(space) + 2 * ofGroup(problem, problem.setsWithHeldOut(settings.gamma()));
            case DEGREE, RANDOM -> 0;
        };
    }

    /** One round of a real campaign: the network without its active nodes. Only the pilot's RR sets are stored. */
    static long ofCampaignStep(Network network) {
        return Network.bytesToReweigh(network.arcCount(), network.model());
    }

    /** Simulated campaigns: the RR sets of one world on each thread. */
    static double ofCampaignWorlds(int threads, int nodeCount, int sets, double entriesPerSet) {
        return CAMPAIGN_GROWTH * threads * ResidualRrSets.bytesFor(nodeCount, sets, sets * entriesPerSet);
    }

    private static long ofGroup(PriorityProblem problem, int sets) {
        return RrSetCollection.peakBytes(problem.entriesPerSet() * sets);
    }
}
