package org.temporalinfluence.solver.priority;

import java.util.Objects;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.LazyGreedy;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.sampling.ResidualRrSets;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.solver.Accuracy;

/** How many reverse samples an adaptive campaign takes: enough to know its whole spread to about epsilon. */
record CampaignSamples(int forEveryone, int forGroup, double entriesPerSample) {
    private static final int FIRST_PILOT = 256;
    private static final int MOST_SAMPLES = 1 << 28;
    /** Shows the share that the campaign covers, roughly. */
    private static final int PILOT_HITS = 500;

    /** For so many picks among the candidates, on top of {@code active} nodes that the samples leave out. */
    static CampaignSamples plan(
            RrSetDistribution samples,
            int[] candidates,
            int picks,
            int active,
            Accuracy accuracy,
            Execution execution) {
        long key = RandomStream.Purpose.SIZING.key(accuracy.randomSeed());
        try (RrSetCollection pilot = new RrSetCollection(samples, new int[0], key, execution)) {
            double share;
            do {
                pilot.growTo(Math.max(FIRST_PILOT, 4 * pilot.size()));
                RrSetCoverage greedy = pilot.newCoverage();
                new LazyGreedy(candidates, greedy, Objective.ofSeeds(picks)).pick(picks, 0);
                share = Math.min(1, (active + Math.max(1, greedy.value())) / (active + samples.weight()));
            } while (pilot.size() * share < PILOT_HITS + 4.0 * picks
                    && pilot.size() < MOST_SAMPLES / 64
                    && pilot.entryCount() < PriorityProblem.COMFORTABLE_ENTRIES / 16
                    && !execution.outOfTime());
            double entries = pilot.entriesPerSet();
            double wanted = Math.min(
                    2 / (share * accuracy.epsilon() * accuracy.epsilon()),
                    accuracy.scaled(PriorityProblem.COMFORTABLE_ENTRIES) / entries);
            int count = Objects.requireNonNullElse(
                    accuracy.samples(),
                    execution.outOfTime() ? pilot.size() : (int) Math.max(FIRST_PILOT, Math.min(MOST_SAMPLES, wanted)));
            return of(count, entries);
        }
    }

    /** Fewer, with a warning, if a world on each thread could not keep so many. */
    CampaignSamples fitting(int nodeCount, Execution execution) {
        // Redrawn samples and the group's own come on top.
        double needed = 3.0
                * execution.concurrency()
                * ResidualRrSets.bytesFor(nodeCount, forEveryone, forEveryone * entriesPerSample);
        if (needed <= execution.availableMemory()) {
            return this;
        }
        execution.warn(
                "Each world has fewer samples than was asked for, because more would not fit in memory. Lower `concurrency`, drop projections or enlarge the heap.");
        return of((int) Math.max(FIRST_PILOT, forEveryone * (execution.availableMemory() / needed)), entriesPerSample);
    }

    private static CampaignSamples of(int count, double entriesPerSample) {
        return new CampaignSamples(count, Math.max(count / 4, Math.min(count, 1 << 14)), entriesPerSample);
    }
}
