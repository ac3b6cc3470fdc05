package org.temporalinfluence.solver.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.forward.CascadeRange;
import org.temporalinfluence.diffusion.forward.Simulators;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.diffusion.reverse.RrSetDistribution;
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
import org.temporalinfluence.solver.measuring.Leverage;
import org.temporalinfluence.solver.measuring.MarginalSpreads;
import org.temporalinfluence.solver.measuring.NodeFigures;

/**
 * Classic influence maximization (Kempe, Kleinberg and Tardos, 2003) on the union of the snapshots: the seeds that activate
 * the most nodes in expectation. Spread is submodular, so greedy choice comes within 1 − 1/e of the optimum.
 */
public final class SpreadSolver implements Solver<SpreadResult> {
    private final SpreadSettings settings;

    private final @Nullable IntToDoubleFunction outDegrees;

    public SpreadSolver(SpreadSettings settings) {
        this(settings, null);
    }

    /** {@code outDegrees} stand in for the graph's own, where its arcs are uncertain. */
    @Internal
    public SpreadSolver(SpreadSettings settings, @Nullable IntToDoubleFunction outDegrees) {
        this.settings = settings;
        this.outDegrees = outDegrees;
    }

    @Override
    public SpreadResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return new SpreadResult(List.of(), 0, 0, null);
        }
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        SnapshotNetworks union = union(graph, execution);
        Network network = union.network(0);
        IntToDoubleFunction degree = outDegrees != null ? outDegrees : network::outDegree;
        long randomSeed = settings.accuracy().randomSeed();
        int[] picks;
        switch (settings.algorithm()) {
            case SCOL ->
                picks = new Scol(network, worlds(), randomSeed, execution)
                        .choose(space, space.rankedBy(network::outDegree));
            case STATIC_CELF ->
                picks = new StaticCelf(network, worlds(), randomSeed, execution)
                        .choose(space, space.rankedBy(network::outDegree));
            case IMM ->
                picks = new Imm(RrSetDistribution.of(network), space, settings.accuracy(), execution)
                        .choose()
                        .picks();
            case NC_VOTE_RANK -> picks = NcVoteRank.choose(network, degree, space, execution);
            case CELF ->
                picks = new Celf(Simulators.byWord(network, execution), settings.accuracy(), execution)
                        .choose(space, space.rankedBy(degree));
            case DEGREE_DISCOUNT -> picks = DegreeDiscount.choose(network, degree, space, execution);
            case DEGREE -> picks = Arrays.copyOf(space.rankedBy(degree), space.picks());
            case RANDOM -> picks = space.atRandom(randomSeed);
            default -> {
                execution.progress("Sampling", 0);
                ChosenSeeds choice = new OpimC(RrSetDistribution.of(network), space, settings.accuracy(), execution)
                        .choose()
                        .choice();
                return measure(network, choice.seeds(), choice.approximation(), execution);
            }
        }
        return measure(network, space.withRequired(picks), null, execution);
    }

    @Override
    public SpreadResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return measure(union(graph, execution).network(0), Selection.distinct(seeds, graph), null, execution);
    }

    @Override
    public List<Reached> reach(TemporalGraph graph, int[] seeds, Execution execution) {
        return new NodeFigures(union(graph, execution), settings.accuracy(), execution)
                .of(Selection.distinct(seeds, graph));
    }

    @Override
    public double[] loneSpreads(TemporalGraph graph, Execution execution) {
        return new NodeFigures(union(graph, execution), settings.accuracy(), execution).loneSpreads(1);
    }

    @Override
    public MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution) {
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        SnapshotNetworks union = union(graph, execution);
        long simulating = Simulators.bytesFor(
                union.network(0).arcCount(), settings.diffusion().model(), execution.concurrency());
        long fixed = execution.memory().held() + simulating;
        long choosing = 0;
        if (settings.algorithm() == SpreadSettings.Algorithm.SCOL) {
            choosing = Scol.bytesFor(graph.nodeCount(), worlds());
        } else if (settings.algorithm() == SpreadSettings.Algorithm.CELF) {
            choosing = simulating;
        } else if (settings.algorithm() == SpreadSettings.Algorithm.RIS && graph.arcCount() > 0) {
            choosing = new OpimC(RrSetDistribution.of(union.network(0)), space, settings.accuracy(), execution)
                    .expectedBytes();
        } else if (settings.algorithm() == SpreadSettings.Algorithm.IMM && graph.arcCount() > 0) {
            choosing = new Imm(RrSetDistribution.of(union.network(0)), space, settings.accuracy(), execution)
                    .expectedBytes();
        }
        return MemoryEstimate.of(fixed, choosing).orUniting(graph, execution);
    }

    /** The network that this solver works on. */
    @Internal
    public SnapshotNetworks union(TemporalGraph graph, Execution execution) {
        execution.memory().grow(MemoryEstimate.scratchBytes(graph, execution));
        return SnapshotNetworks.ofUnion(
                graph, settings.diffusion(), settings.accuracy().randomSeed(), execution);
    }

    private int worlds() {
        return Objects.requireNonNullElse(
                settings.accuracy().samples(), settings.algorithm().defaultWorlds());
    }

    /** Scores distinct seeds in fresh worlds. */
    @Internal
    public SpreadResult measure(Network network, int[] seeds, @Nullable Double approximation, Execution execution) {
        execution.progress("Measuring the seeds", 0);
        MarginalSpreads spreads = new MarginalSpreads(
                Simulators.of(
                        network,
                        seeds,
                        RandomStream.Purpose.SIZING.key(settings.accuracy().randomSeed()),
                        execution),
                network.arcCount(),
                seeds,
                Leverage.of(
                        network,
                        seeds,
                        new CascadeRange(network, seeds),
                        RandomStream.Purpose.LEVERAGE.key(settings.accuracy().randomSeed()),
                        execution),
                settings.accuracy(),
                execution);
        return new SpreadResult(spreads.scored(), spreads.total(), spreads.standardError(), approximation);
    }
}
