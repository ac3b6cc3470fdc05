package org.temporalinfluence.solver.cpsir;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.Simulator;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.diffusion.wake.OriginalCascade;
import org.temporalinfluence.diffusion.wake.WakeCascade;
import org.temporalinfluence.diffusion.wake.WakeCurves;
import org.temporalinfluence.diffusion.wake.WakeModel;
import org.temporalinfluence.diffusion.wake.WakeSimulators;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.choosing.Referee;
import org.temporalinfluence.solver.measuring.Curve;
import org.temporalinfluence.solver.measuring.LoneSpreads;
import org.temporalinfluence.solver.measuring.MarginalSpreads;
import org.temporalinfluence.solver.measuring.NeedlessSeeds;
import org.temporalinfluence.solver.measuring.NodeFigures;
import org.temporalinfluence.solver.measuring.ReachChances;
import org.temporalinfluence.solver.measuring.TargetCheck;

/**
 * The algorithms of {@code cpsir} on one model, and the measuring of the spread by each snapshot. Seeds may be chosen
 * on a part of the snapshots, but are always measured on all.
 */
record CpsirStages(WakeModel model, CpsirSettings settings, Objective objective, Execution execution)
        implements Stages<ChosenSeeds, CpsirResult> {

    @Override
    public ChosenSeeds choose(SeedSpace space) {
        return switch (settings.algorithm()) {
            case RIS -> byRrSets(space);
            case CELF -> referee(space).of(byCelf(space));
            case DEGREE -> referee(space).inOrder(byContacts(space));
            case RANDOM ->
                referee(space).inOrder(space.shuffled(settings.accuracy().randomSeed()));
        };
    }

    @Override
    public ChosenSeeds given(int[] seeds) {
        return new ChosenSeeds(seeds, null);
    }

    @Override
    public CpsirResult measure(ChosenSeeds chosen) {
        NodeWeights values = MarginalSpreads.valuesInReach(
                model, chosen.seeds(), objective.values(), settings.accuracy(), execution);
        Curve everWoken = new Curve(model.graph().snapshotCount(), execution.memory());
        Curve ableToSend = new Curve(model.graph().snapshotCount(), execution.memory());
        Supplier<CountingSimulator> simulators = WakeSimulators.of(
                model,
                chosen.seeds(),
                () -> new WakeCurves(values, everWoken.newChanges(), ableToSend.newChanges()),
                pilotKey(),
                execution);
        MarginalSpreads spreads =
                MarginalSpreads.of(model, simulators, chosen.seeds(), values, settings.accuracy(), execution);
        boolean hasPicks = objective.mostSeeds() > 0;
        double ofOthers = (spreads.total() - values.sumOf(chosen.seeds()))
                / objective.values().mean();
        closedWindows().warnIfToBlame(chosen.seeds(), chosen.seeds().length + ofOthers, hasPicks);
        return new CpsirResult(
                spreads.scored().seeds(),
                spreads.total(),
                spreads.standardError(),
                chosen.approximation(),
                everWoken.perWorld(spreads, values),
                ableToSend.perWorld(spreads, NodeWeights.ONES));
    }

    @Override
    public List<Reached> reach(int[] seeds) {
        ReachChances chances = new ReachChances(figures());
        List<Reached> reached = WakeSimulators.tracers(model, seeds, pilotKey(), execution)
                .map(tracers -> chances.byWord(seeds, tracers))
                .orElseGet(() -> chances.of(seeds, model.cascades(execution)));
        double spread = reached.stream().mapToDouble(Reached::probability).sum();
        closedWindows().warnIfToBlame(seeds, spread, false);
        return reached;
    }

    @Override
    public double[] loneSpreads() {

        return model.refreshes()
                ? new LoneSpreads(figures(), objective.values()).from(model.rrSets(execution))
                : OriginalLoneSpreads.of(model, objective.values(), figures());
    }

    MemoryEstimate memoryFor(SeedSpace space) {
        boolean samples = model.arcCount() > 0 && settings.algorithm() == CpsirSettings.Algorithm.RIS;
        WakeModel sampled = sampled();
        long tables = model.bytesOfTables() + (sampled.equals(model) ? 0 : sampled.bytesOfTables());
        long curves = 2 * Curve.bytesFor(model.graph().snapshotCount(), execution.concurrency());
        long choosing = 0;
        double nodesReached = model.graph().nodeCount();
        if (samples) {
            OpimC opimC =
                    new OpimC(sampled.rrSets(execution), sampled::firstSends, space, settings.accuracy(), execution);
            choosing = opimC.expectedBytes(new TracedCascades(sampled, space, settings.accuracy(), execution));
            nodesReached =
                    sampled.equals(model) && objective.values().areAllOne() ? opimC.expectedSpread() : nodesReached;
        }
        long measuring = WakeSimulators.bytesFor(model, nodesReached, execution.concurrency());
        return MemoryEstimate.of(execution.memory().held() + tables + curves, Math.max(choosing, measuring));
    }

    /**
     * The certificate is about {@code REFRESH} on the snapshots that were sampled, so it is reported only if that was
     * the question.
     */
    private ChosenSeeds byRrSets(SeedSpace space) {
        WakeModel sampled = sampled();
        RrSetDistribution rrSets = sampled.rrSets(execution);
        ChosenSeeds chosen = new OpimC(rrSets, sampled::firstSends, space, settings.accuracy(), execution)
                .chooseOrRace(new TracedCascades(sampled, space, settings.accuracy(), execution), referee(space));
        // Swaps would undo the check of a target.
        if (!model.refreshes() && !space.objective().hasTarget()) {
            int[] swapped = new OriginalRuleSearch(model, space, settings.accuracy(), execution)
                    .improve(chosen.seeds(), rrSets.weightedBy(objective.values()));
            return Arrays.equals(swapped, chosen.seeds())
                    ? given(swapped)
                    : referee(space).of(space.freeAmong(swapped));
        }
        return model.refreshes() && settings.snapshotFraction() == 1
                ? chosen
                : new ChosenSeeds(chosen.seeds(), null, chosen.meetsTarget());
    }

    private Referee referee(SeedSpace space) {
        Accuracy accuracy = settings.accuracy();
        TargetCheck.Simulators simulators =
                (seeds, values) -> WakeSimulators.withoutCurves(model, seeds, values, pilotKey(), execution);
        if (model.refreshes() && settings.snapshotFraction() == 1) {
            return new Referee(model, simulators, space, accuracy, execution);
        }
        // The RR sets follow another model, so they prove no pick needed.
        Referee.Pruner pruner = (picks, known) -> model.refreshes()
                ? new NeedlessSeeds(model, space, accuracy, execution).leftOutOf(picks, pick -> false)
                : new OriginalRuleSearch(model, space, accuracy, execution).neededAmong(picks);
        return new Referee(model, simulators, pruner, space, accuracy, execution);
    }

    private int[] byCelf(SeedSpace space) {
        WakeModel sampled = sampled();
        Supplier<WakeCascade> cascades = sampled.cascades(execution);
        Supplier<Simulator> simulators = () -> model.refreshes()
                ? new WorldByWorldSimulator(cascades.get(), objective.values(), () -> {})
                : new OriginalCascade(sampled).lastGainSimulator(objective.values());
        return new Celf(simulators, Celf.DEFAULT_WORLDS, settings.accuracy(), execution)
                .choose(space, byContacts(space));
    }

    private int[] byContacts(SeedSpace space) {
        TemporalGraph graph = model.graph();
        int[] contacts = new int[graph.nodeCount()];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            contacts[graph.source(arc)] += graph.contactCount(arc);
        }
        return space.rankedBy(node -> contacts[node]);
    }

    private WakeModel sampled() {
        double fraction = settings.snapshotFraction();
        long randomSeed = settings.accuracy().randomSeed();
        return fraction == 1 || model.arcCount() == 0
                ? model
                : model.only(SnapshotSampling.choose(model.pairs(), fraction, randomSeed), execution);
    }

    private long pilotKey() {
        return RandomStream.Purpose.SIZING.key(settings.accuracy().randomSeed());
    }

    private ClosedWindowWarning closedWindows() {
        return new ClosedWindowWarning(model.graph(), settings.waking().activeWindow(), execution);
    }

    private NodeFigures figures() {
        return new NodeFigures(model.graph().nodeCount(), model.arcCount(), settings.accuracy(), execution);
    }
}
