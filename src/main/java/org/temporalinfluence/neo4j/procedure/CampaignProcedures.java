package org.temporalinfluence.neo4j.procedure;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.job.Job;
import org.temporalinfluence.neo4j.job.Modes;
import org.temporalinfluence.neo4j.job.ProcedureContext;
import org.temporalinfluence.neo4j.keys.CallMode;
import org.temporalinfluence.neo4j.keys.PriorityKeys;
import org.temporalinfluence.neo4j.rows.PriorityRows;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.priority.CampaignResult;
import org.temporalinfluence.solver.priority.NextSeed;
import org.temporalinfluence.solver.priority.PriorityResult;
import org.temporalinfluence.solver.priority.PrioritySolver;

/** The adaptive campaign of {@code influence.priority}. */
public final class CampaignProcedures extends ProcedureContext {
    @NotThreadSafe
    @Procedure(name = "influence.priority.next", mode = Mode.READ)
    @Description("Picks a campaign's next seed, given the seeds used and the nodes seen to be active.")
    public Stream<PriorityRows.Next> next(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return new Modes<>(this, new PriorityKeys()).runOwn(CallMode.NEXT, graph, configuration, config -> {
            NodeSet activated = PriorityKeys.activated(config);
            return job -> nextRow(job, activated);
        });
    }

    @NotThreadSafe
    @Procedure(name = "influence.priority.simulate", mode = Mode.READ)
    @Description("Plays whole adaptive campaigns in random worlds, and returns one row with what they reach.")
    public Stream<PriorityRows.Simulated> simulate(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return new Modes<>(this, new PriorityKeys()).runOwn(CallMode.SIMULATE, graph, configuration, config -> {
            int realizations = PriorityKeys.realizations(config);
            return job -> {
                CampaignResult result =
                        solverOf(job).simulate(job.graph(), job.selection(), realizations, job.execution());
                return Stream.of(new PriorityRows.Simulated(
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

    private Stream<PriorityRows.Next> nextRow(Job<PriorityResult> job, NodeSet activated) {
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
            if (pick == null) {
                job.warnings().forEach(warning -> log.warn("influence.priority.next: %s", warning));
                return Stream.empty();
            }
            Node node = job.find(pick.node());
            if (node != null) {
                return Stream.of(new PriorityRows.Next(
                        node,
                        pick.reason().name(),
                        pick.expectedGain(),
                        pick.expectedPriorityGain(),
                        pick.seedsLeft(),
                        pick.priorityLeft(),
                        job.warnings()));
            }
            job.execution().memory().close();
            selection = selection.alsoExcluding(pick.node());
        }
    }

    private static PrioritySolver solverOf(Job<PriorityResult> job) {
        return (PrioritySolver) job.solver();
    }
}
