package org.temporalinfluence.solver.timecritical;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.delay.DelayedCascade;
import org.temporalinfluence.diffusion.delay.DelayedNetwork;
import org.temporalinfluence.diffusion.forward.CountingSimulator;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.measuring.CascadeReach;
import org.temporalinfluence.solver.measuring.Curve;
import org.temporalinfluence.solver.measuring.Leverage;
import org.temporalinfluence.solver.measuring.MarginalSpreads;

/**
 * Time-critical influence maximization (Chen, Lu and Zhang, 2012) on the union of the snapshots: the seeds that activate
 * the most nodes by a deadline, where influence waits for meetings or logins. Spread is submodular in all four models.
 */
public final class TimeCriticalSolver implements Solver<TimeCriticalResult> {
    private final TimeCriticalSettings settings;

    public TimeCriticalSolver(TimeCriticalSettings settings) {
        this.settings = settings;
    }

    @Override
    public TimeCriticalResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return new TimeCriticalResult(List.of(), 0, 0, null, Collections.nCopies(settings.deadline() + 1, 0.0));
        }
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        DelayedNetwork delayed = delayed(graph, execution);
        int[] picks;
        switch (settings.algorithm()) {
            case MIA, MIA_M, MIA_C, LDAG_M ->
                picks = RegionGreedy.choose(new LocalModel(delayed, settings), space, execution);
            case CELF ->
                picks = new Celf(
                                () -> delayed.newCascade().simulator(execution::checkCancelled),
                                settings.accuracy(),
                                execution)
                        .choose(space, space.rankedBy(delayed.network()::outDegree));
            case DEGREE -> picks = space.highestDegree(delayed.union());
            case RANDOM -> picks = space.atRandom(settings.accuracy().randomSeed());
            default -> {
                execution.progress("Sampling", 0);
                ChosenSeeds choice = new OpimC(delayed.sampleSpace(), space, settings.accuracy(), execution)
                        .chooseOrRace(delayed::newCascade);
                return measure(delayed, choice.seeds(), choice.approximation(), execution);
            }
        }
        return measure(delayed, space.withRequired(picks), null, execution);
    }

    @Override
    public TimeCriticalResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return measure(delayed(graph, execution), Selection.distinct(seeds, graph), null, execution);
    }

    @Override
    public List<Reached> reach(TemporalGraph graph, int[] seeds, Execution execution) {
        DelayedNetwork delayed = delayed(graph, execution);
        return new CascadeReach(delayed.union(), settings.accuracy(), execution)
                .of(Selection.distinct(seeds, graph), delayed::newCascade);
    }

    @Override
    public double[] loneSpreads(TemporalGraph graph, Execution execution) {
        DelayedNetwork delayed = delayed(graph, execution);
        return new CascadeReach(delayed.union(), settings.accuracy(), execution).loneSpreads(delayed.sampleSpace());
    }

    @Override
    public MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution) {
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        DelayedNetwork delayed = delayed(graph, execution);
        long fixed = execution.memory().held();
        long choosing = 0;
        if (graph.arcCount() > 0 && settings.algorithm().isLocal()) {
            choosing = RegionGreedy.expectedBytes(new LocalModel(delayed, settings), execution);
        } else if (graph.arcCount() > 0 && settings.algorithm() == TimeCriticalSettings.Algorithm.RIS) {
            choosing = new OpimC(delayed.sampleSpace(), space, settings.accuracy(), execution)
                    .expectedBytesOfRace(delayed::newCascade);
        }
        return MemoryEstimate.ofKept(fixed, choosing).orUniting(graph, execution);
    }

    private DelayedNetwork delayed(TemporalGraph graph, Execution execution) {
        execution.memory().grow(MemoryEstimate.scratchBytes(graph, execution));
        return new DelayedNetwork(
                graph,
                settings.diffusion(),
                settings.delay(),
                settings.deadline(),
                settings.accuracy().randomSeed(),
                execution);
    }

    private TimeCriticalResult measure(
            DelayedNetwork delayed, int[] seeds, @Nullable Double approximation, Execution execution) {
        Curve activations = new Curve(settings.deadline() + 1);
        Supplier<CountingSimulator> simulators = () -> {
            DelayedCascade cascade = delayed.newCascade();
            long[] changes = activations.newChanges(execution);
            return cascade.simulator(() -> {
                execution.checkCancelled();
                cascade.reached().forEach(node -> changes[cascade.activeAt(node)]++);
            });
        };
        Leverage leverage = Leverage.of(
                mostNodes -> delayed.reachable(seeds, mostNodes),
                delayed::samplesOfActiveNodes,
                RandomStream.Purpose.LEVERAGE.key(settings.accuracy().randomSeed()),
                execution);
        MarginalSpreads spreads = new MarginalSpreads(
                simulators, delayed.network().arcCount(), seeds, leverage, settings.accuracy(), execution);
        return new TimeCriticalResult(
                spreads.scored(),
                spreads.total(),
                spreads.standardError(),
                approximation,
                activations.perWorld(spreads));
    }
}
