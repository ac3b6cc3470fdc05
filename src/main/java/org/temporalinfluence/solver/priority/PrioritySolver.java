package org.temporalinfluence.solver.priority;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.diffusion.forward.Simulators;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

/**
 * Influence maximization with priority (Wang et al.) on the union of the snapshots: the seeds that activate the most nodes,
 * among those expected to activate at least a threshold of a group.
 */
public final class PrioritySolver implements Solver<PriorityResult> {
    private final PrioritySettings settings;
    private final PriorityGroup group;
    private final SpreadSolver spread;

    public PrioritySolver(PrioritySettings settings, PriorityGroup group) {
        this.settings = settings;
        this.group = group;
        spread = new SpreadSolver(
                new SpreadSettings(settings.diffusion(), SpreadSettings.Algorithm.RIS, settings.accuracy()));
    }

    @Override
    public PriorityResult solve(TemporalGraph graph, Selection selection, Execution execution) {
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return new PriorityResult(List.of(), 0, 0, 0, 0, group.threshold() == 0, null);
        }
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        SnapshotNetworks union = spread.union(graph, execution);
        PriorityChooser chooser = new PriorityChooser(
                PriorityProblem.of(union.network(0), group, settings.accuracy(), execution), space, execution);
        PriorityChooser.Choice choice =
                switch (settings.algorithm()) {
                    case BALANCED -> chooser.balanced();
                    case SAR -> chooser.selectAndReplace(settings.gamma());
                    case IGS -> chooser.groupFirst(settings.gamma());
                    case DEGREE -> chooser.uncertified(space.withRequired(space.highestDegree(union.graph())));
                    case RANDOM ->
                        chooser.uncertified(space.withRequired(
                                space.atRandom(settings.accuracy().randomSeed())));
                };
        return measure(union.network(0), choice, execution);
    }

    @Override
    public PriorityResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        Network network = spread.union(graph, execution).network(0);
        int[] distinct = Selection.distinct(seeds, graph);
        ThresholdCheck check = ThresholdCheck.of(
                distinct, PriorityProblem.of(network, group, settings.accuracy(), execution), 0, execution);
        return measure(network, new PriorityChooser.Choice(distinct, check, null), execution);
    }

    @Override
    public List<Reached> reach(TemporalGraph graph, int[] seeds, Execution execution) {
        return spread.reach(graph, seeds, execution);
    }

    @Override
    public double[] loneSpreads(TemporalGraph graph, Execution execution) {
        return spread.loneSpreads(graph, execution);
    }

    @Override
    public MemoryEstimate estimate(TemporalGraph graph, Selection selection, Execution execution) {
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        Network network = spread.union(graph, execution).network(0);
        long fixed = execution.memory().held()
                + Simulators.bytesFor(network.arcCount(), settings.diffusion().model(), execution.concurrency());
        long choosing = 0;
        if (graph.arcCount() > 0) {
            PriorityProblem audience = PriorityProblem.of(network, group, settings.accuracy(), execution);
            choosing = switch (settings.algorithm()) {
                case BALANCED -> bytesForSpread(audience, space, execution) + audience.bytesForChoosing();
                case SAR, IGS ->
                    bytesForSpread(audience, space, execution)
                            + GroupRrSets.bytesWithHeldOut(audience, settings.gamma());
                case DEGREE, RANDOM -> 0;
            };
        }
        return MemoryEstimate.of(fixed, choosing).orUniting(graph, execution);
    }

    /**
     * The adaptive policy's next seed, given the {@code seeds} used and the nodes seen to be {@code activated}. The selection's
     * size is the whole campaign's budget, and it requires no seeds. Empty once that is spent, or every candidate is active.
     */
    public Optional<NextSeed> next(
            TemporalGraph graph, Selection selection, int[] seeds, int[] activated, Execution execution) {
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return Optional.empty();
        }
        int[] used = Selection.distinct(seeds, graph);
        SeedSpace space = selection.resolve(graph.nodeCount(), execution);
        if (space.required().length > 0) {
            throw new InfluenceException(
                    "A campaign under way takes no `requiredSeeds`. List those that were used in `seeds`.");
        }
        return new CampaignStep(
                        spread.union(graph, execution).network(0),
                        group.membersIn(graph.nodeCount()),
                        group.threshold(),
                        settings.accuracy(),
                        execution)
                .next(space, selection.size() - used.length, used, Selection.distinct(activated, graph));
    }

    /** Plays the adaptive policy in so many random worlds. Required seeds are played first. */
    public CampaignResult simulate(TemporalGraph graph, Selection selection, int realizations, Execution execution) {
        if (realizations < 1) {
            throw new InfluenceException("`realizations` must be at least 1, but was " + realizations + ".");
        }
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return new CampaignResult(0, 0.0, 0, 0, null);
        }
        return new CampaignSimulation(
                        spread.union(graph, execution).network(0),
                        group.membersIn(graph.nodeCount()),
                        group.threshold(),
                        selection.resolve(graph.nodeCount(), execution),
                        settings.accuracy(),
                        execution)
                .play(realizations, settings.diffusion().model());
    }

    private long bytesForSpread(PriorityProblem audience, SeedSpace space, Execution execution) {
        return new OpimC(audience.everyone(), space, settings.accuracy(), execution).expectedBytes();
    }

    private PriorityResult measure(Network network, PriorityChooser.Choice choice, Execution execution) {
        ThresholdCheck check = choice.check();
        if (!check.isMet()) {
            execution.warn(shortfall(check));
        }
        SpreadResult whole = spread.measure(network, choice.seeds(), choice.approximation(), execution);
        return new PriorityResult(
                whole.seeds(),
                whole.totalSpread(),
                whole.standardError(),
                check.estimate(),
                check.lowerBound(),
                check.isMet(),
                whole.approximation());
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
