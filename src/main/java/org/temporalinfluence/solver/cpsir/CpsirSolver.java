package org.temporalinfluence.solver.cpsir;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.forward.CountingSimulator;
import org.temporalinfluence.diffusion.forward.Simulator;
import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
import org.temporalinfluence.diffusion.wake.OriginalCascade;
import org.temporalinfluence.diffusion.wake.WakeCascade;
import org.temporalinfluence.diffusion.wake.WakeNetwork;
import org.temporalinfluence.diffusion.wake.Waking;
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

/** The seeds that ever wake the most nodes under cpSI-R (after Zahoor, Gillani and Bashir), where the order of contacts matters. */
public final class CpsirSolver implements Solver<CpsirResult> {
    private final CpsirSettings settings;
    private final boolean refreshes;

    public CpsirSolver(CpsirSettings settings) {
        this.settings = settings;
        refreshes = settings.waking().rule() == Waking.Rule.REFRESH;
    }

    @Override
    public CpsirResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            List<Double> zeros = Collections.nCopies(graph.snapshotCount(), 0.0);
            return new CpsirResult(List.of(), 0, 0, null, zeros, zeros);
        }
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        WakeNetwork network = network(graph, execution);
        Double approximation = null;
        int[] seeds =
                switch (settings.algorithm()) {
                    case RIS -> {
                        WakeNetwork sampled = sampled(network, execution);
                        RrSetDistribution samples = sampled.sampleSpace(execution);
                        ChosenSeeds choice = new OpimC(samples, space, settings.accuracy(), execution)
                                .chooseOr(new OriginChoice(sampled, space, settings.accuracy(), execution));
                        approximation = refreshes && settings.snapshotFraction() == 1 ? choice.approximation() : null;
                        yield refreshes
                                ? choice.seeds()
                                : new OriginalRuleSearch(network, samples, space, settings.accuracy(), execution)
                                        .improve(choice.seeds());
                    }
                    case CELF -> space.withRequired(byCelf(sampled(network, execution), space, execution));
                    case DEGREE -> space.withRequired(Arrays.copyOf(byContacts(graph, space), space.picks()));
                    case RANDOM ->
                        space.withRequired(space.atRandom(settings.accuracy().randomSeed()));
                };
        CpsirResult result = measure(network, seeds, approximation, execution);
        closedWindows(graph, execution).warnIfToBlame(seeds, result.totalSpread(), true);
        return result;
    }

    @Override
    public CpsirResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        int[] distinct = Selection.distinct(seeds, graph);
        CpsirResult result = measure(network(graph, execution), distinct, null, execution);
        closedWindows(graph, execution).warnIfToBlame(distinct, result.totalSpread(), false);
        return result;
    }

    @Override
    public List<Reached> reach(TemporalGraph graph, int[] seeds, Execution execution) {
        int[] distinct = Selection.distinct(seeds, graph);
        List<Reached> reached = new CascadeReach(graph, settings.accuracy(), execution)
                .of(distinct, network(graph, execution)::newCascade);
        closedWindows(graph, execution)
                .warnIfToBlame(
                        distinct,
                        reached.stream().mapToDouble(Reached::probability).sum(),
                        false);
        return reached;
    }

    @Override
    public double[] loneSpreads(TemporalGraph graph, Execution execution) {
        WakeNetwork network = network(graph, execution);
        CascadeReach reach = new CascadeReach(graph, settings.accuracy(), execution);
        return refreshes
                ? reach.loneSpreads(network.sampleSpace(execution))
                : reach.loneSpreadsForwards(network::newCascade);
    }

    @Override
    public MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution) {
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        WakeNetwork network = network(graph, execution);
        long curves = 2L * Long.BYTES * graph.snapshotCount() * (execution.concurrency() + 1);
        if (graph.arcCount() == 0 || settings.algorithm() != CpsirSettings.Algorithm.RIS) {
            return MemoryEstimate.of(execution.memory().held() + curves + network.bytesToSample(), 0);
        }
        WakeNetwork sampled = sampled(network, execution);
        RrSetDistribution samples = sampled.sampleSpace(execution);
        long fixed = execution.memory().held() + curves + network.bytesToSample();
        return MemoryEstimate.of(
                fixed,
                new OpimC(samples, space, settings.accuracy(), execution)
                        .expectedBytesWith(new OriginChoice(sampled, space, settings.accuracy(), execution)));
    }

    private WakeNetwork network(TemporalGraph graph, Execution execution) {
        execution.memory().grow(MemoryEstimate.scratchBytes(graph, execution));
        return new WakeNetwork(graph, settings.waking(), execution);
    }

    private WakeNetwork sampled(WakeNetwork network, Execution execution) {
        return settings.snapshotFraction() == 1
                ? network
                : network.only(
                        SnapshotSampling.choose(
                                network.pairs(),
                                settings.snapshotFraction(),
                                settings.accuracy().randomSeed())::get,
                        execution);
    }

    private int[] byCelf(WakeNetwork network, SeedSpace space, Execution execution) {
        Supplier<Simulator> simulators = () ->
                refreshes ? network.newCascade().simulator(() -> {}) : new OriginalCascade(network).lastGainSimulator();
        return new Celf(simulators, settings.accuracy(), execution).choose(space, byContacts(network.graph(), space));
    }

    private static int[] byContacts(TemporalGraph graph, SeedSpace space) {
        int[] contacts = new int[graph.nodeCount()];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            contacts[graph.source(arc)] += graph.contactCount(arc);
        }
        return space.rankedBy(node -> contacts[node]);
    }

    private ClosedWindowWarning closedWindows(TemporalGraph graph, Execution execution) {
        return new ClosedWindowWarning(graph, settings.waking().activeWindow(), execution);
    }

    private CpsirResult measure(WakeNetwork network, int[] seeds, @Nullable Double approximation, Execution execution) {
        Curve everWoken = new Curve(network.graph().snapshotCount());
        Curve ableToSend = new Curve(network.graph().snapshotCount());
        Supplier<CountingSimulator> simulators = () -> {
            WakeCascade cascade = network.newCascade();
            long[] woken = everWoken.newChanges(execution);
            long[] able = ableToSend.newChanges(execution);
            return cascade.simulator(() -> {
                execution.checkCancelled();
                cascade.addChanges(woken, able);
            });
        };
        Leverage leverage = Leverage.of(
                mostNodes -> network.reachable(seeds, mostNodes),
                () -> network.samplesOfSleeplessNodes(execution),
                RandomStream.Purpose.LEVERAGE.key(settings.accuracy().randomSeed()),
                execution);
        MarginalSpreads spreads = new MarginalSpreads(
                simulators, network.graph().arcCount(), seeds, leverage, settings.accuracy(), execution);
        return new CpsirResult(
                spreads.scored(),
                spreads.total(),
                spreads.standardError(),
                approximation,
                everWoken.perWorld(spreads),
                ableToSend.perWorld(spreads));
    }
}
