package org.temporalinfluence.solver.priority;

import java.util.List;
import java.util.Locale;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadStages;

/**
 * The algorithms of {@code priority} on one network. Seeds are checked against the threshold on fresh RR sets, and
 * their spread is measured as in {@code spread}.
 */
record PriorityStages(SpreadStages spread, PrioritySettings settings, PriorityGroup group, Execution execution)
        implements Stages<PriorityChooser.CheckedSeeds, PriorityResult> {
    @Override
    public PriorityChooser.CheckedSeeds choose(SeedSpace space) {
        return switch (settings.algorithm()) {
            case BALANCED -> chooser(space).balanced();
            case SAR -> chooser(space).selectAndReplace(settings.gamma());
            case IGS -> chooser(space).groupFirst(settings.gamma());
            case DEGREE -> given(space.withRequired(space.highest(spread.model().network()::outDegree)));
            case RANDOM ->
                given(space.withRequired(space.atRandom(settings.accuracy().randomSeed())));
        };
    }

    @Override
    public PriorityChooser.CheckedSeeds given(int[] seeds) {
        return new PriorityChooser.CheckedSeeds(seeds, ThresholdCheck.of(seeds, problem(), 0, execution), null);
    }

    @Override
    public PriorityResult measure(PriorityChooser.CheckedSeeds chosen) {
        ThresholdCheck check = chosen.check();
        if (!check.isMet()) {
            execution.warn(shortfall(check));
        }
        SpreadResult whole = spread.evaluate(chosen.seeds());
        return new PriorityResult(
                whole.seeds(),
                whole.totalSpread(),
                whole.standardError(),
                check.estimate(),
                check.lowerBound(),
                check.isMet(),
                chosen.approximation());
    }

    @Override
    public List<Reached> reach(int[] seeds) {
        return spread.reach(seeds);
    }

    @Override
    public double[] loneSpreads() {
        return spread.loneSpreads();
    }

    MemoryEstimate memoryFor(SeedSpace space) {
        long prepared = execution.memory().held() + spread.bytesToMeasure();
        if (spread.model().arcCount() == 0) {
            return MemoryEstimate.of(prepared, 0);
        }
        PriorityProblem problem = problem();
        return MemoryEstimate.of(
                prepared,
                switch (settings.algorithm()) {
                    case BALANCED -> spread.bytesToChoose(space) + GroupRrSets.bytesFor(problem);
                    case SAR, IGS ->
                        spread.bytesToChoose(space) + GroupRrSets.bytesWithHeldOut(problem, settings.gamma());
                    case DEGREE, RANDOM -> 0;
                });
    }

    private PriorityProblem problem() {
        return PriorityProblem.of(spread.model(), group, settings.accuracy(), execution);
    }

    private PriorityChooser chooser(SeedSpace space) {
        return new PriorityChooser(problem(), space, execution);
    }

    private String shortfall(ThresholdCheck check) {
        return String.format(
                Locale.ROOT,
                "The `priorityThreshold` of %d is not met: these seeds reach about %.2f priority nodes, and at least %.2f with confidence 1 − `delta`. %s",
                group.threshold(),
                check.estimate(),
                Math.floor(100 * check.lowerBound()) / 100,
                check.estimate() >= group.threshold()
                        ? "That is too close to certify with these samples."
                        : "It takes more seeds or other ones, or a lower threshold.");
    }
}
