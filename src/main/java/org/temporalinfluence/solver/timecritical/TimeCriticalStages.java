package org.temporalinfluence.solver.timecritical;

import java.util.List;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.delay.DelayedCascade;
import org.temporalinfluence.diffusion.delay.DelayedModel;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.choosing.ListedCascades;
import org.temporalinfluence.solver.choosing.LoneCascades;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.choosing.Referee;
import org.temporalinfluence.solver.measuring.Curve;
import org.temporalinfluence.solver.measuring.LoneSpreads;
import org.temporalinfluence.solver.measuring.MarginalSpreads;
import org.temporalinfluence.solver.measuring.NodeFigures;
import org.temporalinfluence.solver.measuring.ReachChances;

/** The algorithms of {@code timeCritical} on one delayed model, and the measuring of the spread by each step. */
record TimeCriticalStages(DelayedModel model, TimeCriticalSettings settings, NodeWeights values, Execution execution)
        implements Stages<ChosenSeeds, TimeCriticalResult> {
    @Override
    public ChosenSeeds choose(SeedSpace space) {
        Referee referee =
                new Referee(model, (seeds, worth) -> simulators(worth), space, settings.accuracy(), execution);
        return switch (settings.algorithm()) {
            case RIS -> opimC(space).chooseOrRace(loneCascades(), referee);
            case MIA, MIA_M, MIA_C, LDAG_M ->
                referee.of(new RegionGreedy(new LocalModel(model, settings), space, execution).choose());
            case CELF -> referee.of(byCelf(space));
            case DEGREE -> referee.inOrder(space.rankedBy(model.network()::outDegree));
            case RANDOM -> referee.inOrder(space.shuffled(settings.accuracy().randomSeed()));
        };
    }

    @Override
    public ChosenSeeds given(int[] seeds) {
        return new ChosenSeeds(seeds, null);
    }

    @Override
    public TimeCriticalResult measure(ChosenSeeds chosen) {
        NodeWeights inReach =
                MarginalSpreads.valuesInReach(model, chosen.seeds(), values, settings.accuracy(), execution);
        Curve activations = new Curve(settings.deadline() + 1, execution.memory());
        Supplier<DelayedCascade> cascades = model.cascades(execution);
        Supplier<CountingSimulator> simulators = () -> {
            DelayedCascade cascade = cascades.get();
            long[] changes = activations.newChanges();
            return new WorldByWorldSimulator(cascade, inReach, () -> {
                execution.checkCancelled();
                cascade.reached().forEach(node -> changes[cascade.activeAt(node)] += inReach.unitsOf(node));
            });
        };
        MarginalSpreads spreads =
                MarginalSpreads.of(model, simulators, chosen.seeds(), inReach, settings.accuracy(), execution);
        return new TimeCriticalResult(
                spreads.scored().seeds(),
                spreads.total(),
                spreads.standardError(),
                chosen.approximation(),
                activations.perWorld(spreads, inReach));
    }

    @Override
    public List<Reached> reach(int[] seeds) {
        return new ReachChances(figures()).of(seeds, model.cascades(execution));
    }

    @Override
    public double[] loneSpreads() {
        return new LoneSpreads(figures(), values).from(model.rrSets(execution));
    }

    MemoryEstimate memoryFor(SeedSpace space) {
        long prepared = execution.memory().held() + model.bytesOfTables();
        long curve = Curve.bytesFor(settings.deadline() + 1, execution.concurrency());
        long choosing = model.arcCount() == 0
                ? 0
                : switch (settings.algorithm()) {
                    case RIS -> opimC(space).expectedBytes(loneCascades());
                    case MIA, MIA_M, MIA_C, LDAG_M ->
                        RegionGreedy.expectedBytes(new LocalModel(model, settings), execution);
                    case CELF, DEGREE, RANDOM -> 0;
                };
        return MemoryEstimate.of(prepared + curve, choosing);
    }

    private OpimC opimC(SeedSpace space) {
        return new OpimC(model.rrSets(execution), model.network()::outDegree, space, settings.accuracy(), execution);
    }

    private LoneCascades loneCascades() {
        return new ListedCascades(
                model.cascades(execution), model.network().nodeCount(), values, settings.accuracy(), execution);
    }

    private Supplier<CountingSimulator> simulators(NodeWeights worth) {
        Supplier<DelayedCascade> cascades = model.cascades(execution);
        return () -> new WorldByWorldSimulator(cascades.get(), worth, execution::checkCancelled);
    }

    private int[] byCelf(SeedSpace space) {
        return new Celf(simulators(values), Celf.DEFAULT_WORLDS, settings.accuracy(), execution)
                .choose(space, space.rankedBy(model.network()::outDegree));
    }

    private NodeFigures figures() {
        return new NodeFigures(model.network().nodeCount(), model.arcCount(), settings.accuracy(), execution);
    }
}
