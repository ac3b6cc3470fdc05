package org.temporalinfluence.solver.priority;

import java.util.List;
import java.util.Locale;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.ChosenSeeds;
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
        implements Stages<CheckedSeeds, PriorityResult> {
    @Override
    public CheckedSeeds choose(SeedSpace space) {
        return switch (settings.algorithm()) {
            case BALANCED -> new PriorityChooser(problem(), space).balanced(spread.referee(space));
            case SAR -> new PriorityChooser(problem(), space).selectAndReplace(settings.gamma());
            case IGS -> new PriorityChooser(problem(), space).groupFirst(settings.gamma());
            case DEGREE ->
                checked(spread.referee(space)
                        .inOrder(space.rankedBy(spread.model().network()::outDegree)));
            case RANDOM ->
                checked(spread.referee(space)
                        .inOrder(space.shuffled(settings.accuracy().randomSeed())));
        };
    }

    @Override
    public CheckedSeeds given(int[] seeds) {
        return checked(spread.given(seeds));
    }

    @Override
    public PriorityResult measure(CheckedSeeds check) {
        if (!check.isMet()) {
            execution.warn(shortfall(check));
        }
        SpreadResult whole = spread.evaluate(check.seeds());
        return new PriorityResult(
                whole.seeds(),
                whole.totalSpread(),
                whole.standardError(),
                check.prioritySpread(),
                check.lowerBound(),
                check.isMet(),
                check.approximation());
    }

    @Override
    public String missedTarget(PriorityResult result, double target) {
        return Stages.super.missedTarget(result, target)
                + (group.threshold() > 0 ? " The `priorityThreshold` comes first." : "");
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
        boolean hasArcs = spread.model().arcCount() > 0;
        return MemoryEstimate.of(prepared, hasArcs ? PriorityMemory.toChoose(problem(), settings, spread, space) : 0);
    }

    private CheckedSeeds checked(ChosenSeeds chosen) {
        return CheckedSeeds.of(chosen, problem(), 0);
    }

    private PriorityProblem problem() {
        return PriorityProblem.of(spread.model(), group, settings.accuracy(), execution);
    }

    private String shortfall(CheckedSeeds check) {
        return String.format(
                Locale.ROOT,
                "The `priorityThreshold` of %d is not met: these seeds reach about %.2f priority nodes, and at least %.2f with confidence 1 − `delta`. %s",
                group.threshold(),
                check.prioritySpread(),
                Math.floor(100 * check.lowerBound()) / 100,
                check.prioritySpread() >= group.threshold()
                        ? "That is too close to certify with these samples."
                        : "It takes more seeds or other ones, or a lower threshold.");
    }
}
