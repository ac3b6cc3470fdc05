package org.temporalinfluence.solver.persistence;

import java.util.function.DoubleConsumer;
import org.temporalinfluence.Internal;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Plan;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Stages;

/** Solves at the coverage that a {@link CoveragePilot} picks, exactly as if the user had given that number. */
@Internal
public final class AutoCoverageSolver implements Solver<PersistenceResult> {
    private final PersistenceSettings settings;
    private final DoubleConsumer onPicked;
    private final CoveragePilot pilot;

    /** For the work that no threshold has a bearing on. */
    private final PersistenceSolver atAnyCoverage;

    /** Of the settings' threshold, only the population counts. */
    public AutoCoverageSolver(PersistenceSettings settings, DoubleConsumer onPicked) {
        this.settings = settings;
        this.onPicked = onPicked;
        pilot = new CoveragePilot(settings);
        atAnyCoverage = new PersistenceSolver(settings);
    }

    @Override
    public Plan<PersistenceResult> plan(TemporalGraph graph, Selection selection, Execution execution) {
        return atPickedCoverage(graph, selection, execution).plan(graph, selection, execution);
    }

    /** The samples depend on the coverage, so the pilot has to run. A baseline may need less than it does. */
    @Override
    public MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution) {
        MemoryEstimate solving = atPickedCoverage(graph, selection, execution).estimate(graph, selection, execution);
        return new MemoryEstimate(
                solving.bytesMin(), Math.max(solving.bytesMax(), pilot.mostBytes(graph, selection, execution)));
    }

    @Override
    public Stages<?, PersistenceResult> prepare(TemporalGraph graph, Objective objective, Execution execution) {
        return atAnyCoverage.prepare(graph, objective, execution);
    }

    @Override
    public MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution) {
        return atAnyCoverage.memoryFor(graph, space, execution);
    }

    @Override
    public void requireSupportFor(Selection selection) {
        atAnyCoverage.requireSupportFor(selection);
    }

    private PersistenceSolver atPickedCoverage(TemporalGraph graph, Selection selection, Execution execution) {
        requireSupportFor(selection);
        double coverage = pilot.pick(graph, selection, execution);
        onPicked.accept(coverage);
        return new PersistenceSolver(new PersistenceSettings(
                new Threshold.Share(coverage, settings.threshold().population()),
                settings.rule(),
                settings.diffusion(),
                settings.search(),
                settings.accuracy()));
    }
}
