package org.temporalinfluence.neo4j.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.learning.LearnedArcs;
import org.temporalinfluence.learning.LearnedProperties;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.job.ProcedureContext.Borrowed;
import org.temporalinfluence.neo4j.keys.SolverKeys;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.projection.Projection;
import org.temporalinfluence.neo4j.rows.Report;
import org.temporalinfluence.neo4j.rows.Rows;
import org.temporalinfluence.neo4j.write.RoleGuard;
import org.temporalinfluence.neo4j.write.SeedWriter;
import org.temporalinfluence.neo4j.write.WriteSettings;
import org.temporalinfluence.solver.MemoryEstimate;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Plan;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;

/**
 * One solver call on one projection. It turns the user's nodes into the solver's numbers, calls the solver, and turns
 * the numbers in its answer back into nodes.
 */
public final class Job<R extends Outcome> implements SolverKeys.ProjectionView {
    private static final SeedWriter.MarkCounts NOTHING_WRITTEN = new SeedWriter.MarkCounts(0, 0, 0);

    private final ProcedureContext context;
    private final Request<R> request;
    private final Borrowed borrowed;
    private final Execution execution;
    private final TemporalGraph projected;
    private final NodeLookup lookup;
    private final long startNanos = System.nanoTime();
    private @Nullable LearnedArcs learned;
    private @Nullable TemporalGraph graph;

    Job(ProcedureContext context, Request<R> request, Borrowed borrowed, Execution execution) {
        this.context = context;
        this.request = request;
        this.borrowed = borrowed;
        this.execution = execution;
        projected = borrowed.projection().graph();
        lookup = new NodeLookup(
                context.transaction, borrowed.projection().nodes(), context.privileges(), context.monitor());
        borrowed.serve(request.needs, execution);
    }

    @Override
    public int[] numbersOf(NodeSet set) {
        return projected.arcCount() == 0 && request.mode.choosesSeeds()
                ? lookup.numbersOfProjected(set)
                : lookup.numbersOf(set, execution::warn);
    }

    @Override
    public Projection projection() {
        return borrowed.projection();
    }

    public Solver<R> solver() {
        return request.configured.solverFor().apply(this);
    }

    /** The graph to solve on. Learning may take long, so a call checks its nodes before it asks for this. */
    public TemporalGraph graph() {
        if (graph == null) {
            graph = learns() ? withLearnedProperties() : projected;
        }
        return graph;
    }

    public boolean learns() {
        return request.needs.logFor() != null;
    }

    private TemporalGraph withLearnedProperties() {
        learned = new LearnedGraphs(projection(), execution).arcs();
        // Solvers give no seeds on a graph without arcs.
        return learnedNothing() && request.mode.choosesSeeds()
                ? projected.since(projected.snapshotCount())
                : LearnedProperties.on(projected, learned, request.needs.learnedMeetings(), execution);
    }

    private boolean learnedNothing() {
        return learned != null && learned.followerCount() == 0;
    }

    public Execution execution() {
        return execution;
    }

    public int[] seeds() {
        return numbersOf(request.seeds.orElseThrow());
    }

    public long seedsOutside() {
        return lookup.countOutsiders(request.seeds.orElseThrow());
    }

    public long computeMillis() {
        return (System.nanoTime() - startNanos) / 1_000_000;
    }

    public Map<String, Object> configuration() {
        return request.resolved(projected.nodeCount());
    }

    public NodeLookup lookup() {
        return lookup;
    }

    public RoleGuard roleGuard() {
        return new RoleGuard(context.transaction, context.privileges(), execution::warn);
    }

    Stream<Rows.RankedSeed> seedRows() {
        Plan<R> plan = choose();
        List<Outcome.Seed> seeds = plan.outcome().seeds();
        List<@Nullable Node> nodes = seeds.stream()
                .<@Nullable Node>map(seed -> lookup.find(seed.node()))
                .toList();
        List<String> warnings = warnings();
        List<Rows.RankedSeed> rows = new ArrayList<>();
        for (int i = 0; i < seeds.size(); i++) {
            Node node = nodes.get(i);
            if (node != null) {
                rows.add(new Rows.RankedSeed(
                        node,
                        rows.size() + 1L,
                        seeds.get(i).score(),
                        warnings,
                        plan.costs().get(i)));
            }
        }
        logWarningsIf(rows.isEmpty());
        return rows.stream();
    }

    Report<R> solve() {
        return report(choose());
    }

    Report<R> solveAndWrite() {
        WriteSettings settings = Objects.requireNonNull(request.write);
        RoleGuard role = roleGuard();
        role.beforeSolving(settings);
        SeedWriter writer = new SeedWriter(context.transaction, settings, projection(), lookup, context.monitor());
        Plan<R> plan = choose();

        String spreadProperty = settings.spreadProperty();
        double[] spreads =
                spreadProperty == null ? new double[0] : solver().loneSpreads(graph(), request.appraisal, execution);
        long computeMillis = computeMillis();
        List<NodeLookup.FoundSeed> seeds = writer.mark(plan.outcome().seeds());
        if (spreadProperty != null) {
            writer.writeSpreads(spreadProperty, spreads);
        }
        role.afterWriting(settings, seeds.size(), writer.counts());
        return report(plan, computeMillis, seeds, writer.counts());
    }

    Report<R> evaluate() {
        int[] seeds = seeds();
        return report(solver().evaluate(graph(), seeds, request.appraisal, execution));
    }

    Stream<Rows.Reach> reach() {
        int[] seeds = seeds();
        request.appraisal.check(projected, seeds);
        List<Reached> reached = solver().reach(graph(), seeds, execution);
        Node[] entities = new Node[projected.nodeCount()];
        reached.forEach(row -> entities[row.node()] = lookup.find(row.node()));
        List<String> warnings = warnings();
        return reached.stream()
                .filter(row -> entities[row.node()] != null)
                .map(row -> new Rows.Reach(
                        entities[row.node()],
                        row.probability(),
                        row.via() == Reached.NO_ONE ? null : entities[row.via()],
                        warnings));
    }

    Rows.Estimate estimate() {
        Selection selection = selection();
        MemoryEstimate solving = solver().estimate(graph(), selection, execution);
        long kept = execution.memory().held();
        long projection = borrowed.isInline() ? borrowed.projection().sizeInBytes() : 0;
        long least = projection + kept + solving.bytesMin();
        long most = projection + Math.max(kept + solving.bytesMax(), learned == null ? 0 : learned.peakBytes());
        return new Rows.Estimate(
                "[" + MemoryBudget.describe(least) + " ... " + MemoryBudget.describe(most) + "]", least, most);
    }

    private Plan<R> choose() {
        Selection selection = selection();
        return solver().plan(graph(), selection, execution);
    }

    public Selection selection() {
        return projected.arcCount() == 0
                ? request.selectionWithoutArcs(lookup)
                : request.selection(lookup, execution::warn);
    }

    private Report<R> report(Plan<R> plan) {
        return report(plan, computeMillis(), lookup.findSeeds(plan.outcome().seeds()), NOTHING_WRITTEN);
    }

    private Report<R> report(
            Plan<R> plan, long computeMillis, List<NodeLookup.FoundSeed> seeds, SeedWriter.MarkCounts written) {
        return new Report<>(
                plan,
                seeds.stream().map(NodeLookup.FoundSeed::node).toList(),
                seeds.stream().map(NodeLookup.FoundSeed::score).toList(),
                projected.nodeCount(),
                borrowed.projection().clock(),
                computeMillis,
                warnings(),
                configuration(),
                written);
    }

    public List<String> warnings() {
        lookup.warningAboutLostNodes().ifPresent(execution::warn);
        // Where nothing was learned, its own warning says why there are no seeds.
        return execution.warnings().stream()
                .filter(warning -> !(learnedNothing() && warning.equals(Solver.NO_ARCS)))
                .toList();
    }

    public void logWarningsIf(boolean hasNoRows) {
        if (hasNoRows) {
            context.logUnseen(request.procedureName, warnings());
        }
    }
}
