package org.temporalinfluence.neo4j.procedure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.job.Job;
import org.temporalinfluence.neo4j.job.Modes;
import org.temporalinfluence.neo4j.keys.PriorityKeys;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.priority.CampaignResult;
import org.temporalinfluence.solver.priority.NextSeed;
import org.temporalinfluence.solver.priority.PriorityResult;
import org.temporalinfluence.solver.priority.PrioritySolver;

/** The adaptive campaign of {@code influence.priority}. */
public final class CampaignProcedures extends Modes {
    private static final PriorityKeys KEYS = new PriorityKeys();

    /** The row of {@code next}. */
    public record NextRow(
            Node node,
            String reason,
            double expectedGain,
            double expectedPriorityGain,
            long seedsLeft,
            long priorityLeft,
            List<String> warnings) {}

    /** The row of {@code simulate}. */
    public record SimulationRow(
            double totalSpread,
            @Nullable Double standardError,
            double prioritySpread,
            long minPrioritySpread,
            @Nullable Double approximation,
            long computeMillis,
            List<String> warnings,
            Map<String, Object> configuration) {}

    @NotThreadSafe
    @Procedure(name = "influence.priority.next", mode = Mode.READ)
    @Description("Picks a campaign's next seed, given the seeds used and the nodes seen to be active.")
    public Stream<NextRow> next(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return run(KEYS, CallMode.NEXT, graph, configuration, config -> {
            NodeSet activated = config.get(PriorityKeys.ACTIVATED);
            return job -> nextRow(job, activated);
        });
    }

    @NotThreadSafe
    @Procedure(name = "influence.priority.simulate", mode = Mode.READ)
    @Description("Plays whole adaptive campaigns in random worlds, and returns one row with what they reach.")
    public Stream<SimulationRow> simulate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return run(KEYS, CallMode.SIMULATE, graph, configuration, config -> {
            int realizations = config.get(PriorityKeys.REALIZATIONS);
            return job -> {
                CampaignResult result =
                        solverOf(job).simulate(job.graph(), job.selection(), realizations, job.execution());
                return Stream.of(new SimulationRow(
                        result.totalSpread(),
                        result.standardError(),
                        result.prioritySpread(),
                        result.minPrioritySpread(),
                        result.approximation(),
                        job.computeMillis(),
                        job.warnings(),
                        job.configuration()));
            };
        });
    }

    private Stream<NextRow> nextRow(Job<PriorityResult> job, NodeSet activated) {
        PrioritySolver solver = solverOf(job);
        int[] seeds = job.seeds();
        int[] active = job.numbersOf(activated);
        Selection selection = job.selection();
        // A seed that has left the projection was paid for all the same.
        selection = selection.withSize((int) Math.max(0, selection.size() - job.seedsOutside()));
        // No row would read as the end of the campaign, so a pick that has been deleted gives way to the next best.
        while (true) {
            NextSeed pick = solver.next(job.graph(), selection, seeds, active, job.execution())
                    .orElse(null);
            job.logWarningsIf(pick == null);
            if (pick == null) {
                return Stream.empty();
            }
            Node node = job.lookup().find(pick.node());
            if (node != null) {
                return Stream.of(new NextRow(
                        node,
                        pick.reason().name(),
                        pick.expectedGain(),
                        pick.expectedPriorityGain(),
                        pick.seedsLeft(),
                        pick.priorityLeft(),
                        job.warnings()));
            }

            selection = selection.alsoExcluding(pick.node());
        }
    }

    private static PrioritySolver solverOf(Job<PriorityResult> job) {
        return (PrioritySolver) job.solver();
    }
}
