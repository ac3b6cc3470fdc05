package org.temporalinfluence.solver.priority;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.Support;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

/**
 * Influence maximization with priority (Wang et al.) on the union of the snapshots: the seeds that activate the most
 * nodes, among those expected to activate at least a threshold of a group.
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
        return Solver.super.solve(graph, selection, execution);
    }

    @Override
    public PriorityResult evaluate(TemporalGraph graph, int[] seeds, Execution execution) {
        return Solver.super.evaluate(graph, seeds, execution);
    }

    @Internal
    @Override
    public PriorityStages prepare(TemporalGraph graph, Objective objective, Execution execution) {

        return new PriorityStages(spread.prepare(graph, objective, execution), settings, group, execution);
    }

    @Internal
    @Override
    public PriorityResult withoutSeeds(TemporalGraph graph, Execution execution) {
        return new PriorityResult(List.of(), 0, 0, 0, 0, group.threshold() == 0, null);
    }

    @Internal
    @Override
    public void requireSupportFor(Selection selection) {
        Support.require(
                settings.algorithm(),
                PrioritySettings.Algorithm::support,
                selection.campaignKeys(Support.TARGET_SPREAD));
    }

    @Internal
    @Override
    public MemoryEstimate memoryFor(TemporalGraph graph, SeedSpace space, Execution execution) {
        return prepare(graph, space.objective(), execution).memoryFor(space).orUniting(graph, execution);
    }

    /**
     * The adaptive policy's next seed, given the {@code seeds} used and the nodes seen to be {@code activated}. The
     * selection's size is the whole campaign's budget, and it requires no seeds. Empty once that is spent, or every
     * candidate is active.
     */
    public Optional<NextSeed> next(
            TemporalGraph graph, Selection selection, int[] seeds, int[] activated, Execution execution) {
        refuseInCampaign(selection.campaignKeys(Support.TARGET_SPREAD));
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return Optional.empty();
        }
        int[] used = Selection.distinct(seeds, graph);
        SeedSpace space = selection.resolve(graph, execution);
        if (space.required().length > 0) {
            throw new InfluenceException(
                    "A campaign under way takes no `requiredSeeds`. List those that were used in `seeds`.");
        }
        return execution.withOwnMemory(() -> new CampaignStep(campaign(graph, space, execution))
                .next(selection.size() - used.length, used, Selection.distinct(activated, graph)));
    }

    /** Plays the adaptive policy in so many random worlds. Required seeds are played first. */
    public CampaignResult simulate(TemporalGraph graph, Selection selection, int realizations, Execution execution) {
        refuseInCampaign(selection.campaignKeys(Support.TARGET_SPREAD));
        if (realizations < 1) {
            throw new InfluenceException("`realizations` must be at least 1, but was " + realizations + ".");
        }
        if (graph.arcCount() == 0) {
            execution.warn(NO_ARCS);
            return new CampaignResult(0, 0.0, 0, 0, null);
        }
        SeedSpace space = selection.resolve(graph, execution);
        return execution.withOwnMemory(
                () -> new CampaignSimulation(campaign(graph, space, execution)).play(realizations));
    }

    /** The adaptive policy counts nodes and seeds, so any of these keys is an error. */
    @Internal
    public static void refuseInCampaign(List<String> keys) {
        if (!keys.isEmpty()) {
            throw new InfluenceException("The adaptive campaign has no place for `" + keys.get(0)
                    + "`. Choosing all seeds at once has, with the `algorithm` 'BALANCED', 'DEGREE' or 'RANDOM'.");
        }
    }

    private Campaign campaign(TemporalGraph graph, SeedSpace space, Execution execution) {

        PlainModel model = spread.prepare(graph, space.objective(), execution).model();
        BitSet members = group.membersIn(graph.nodeCount());
        return new Campaign(model, members, group.threshold(), space, settings.accuracy(), execution);
    }
}
