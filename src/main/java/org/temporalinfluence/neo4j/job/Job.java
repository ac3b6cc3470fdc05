package org.temporalinfluence.neo4j.job;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.graph.TemporalGraph;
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
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;

/** One solver call on one projection: from the user's nodes to the solver's numbers, and back. */
public final class Job<R extends Outcome> implements SolverKeys.Projected {
    private static final SeedWriter.Counts NOTHING_WRITTEN = new SeedWriter.Counts(0, 0, 0);

    private final ProcedureContext context;
    private final Request<R> request;
    private final Borrowed borrowed;
    private final Execution execution;
    private final TemporalGraph graph;
    private final NodeLookup lookup;
    private final long startNanos = System.nanoTime();

    Job(ProcedureContext context, Request<R> request, Borrowed borrowed, Execution execution) {
        this.context = context;
        this.request = request;
        this.borrowed = borrowed;
        this.execution = execution;
        graph = borrowed.projection().graph();
        lookup = new NodeLookup(
                context.transaction, borrowed.projection().nodes(), context.privileges(), context.monitor());
        borrowed.projection().require(request.needs());
        if (borrowed.isInline()) {
            borrowed.projection().summary().warnings().forEach(execution::warn);
        }
    }

    @Override
    public int[] numbersOf(NodeSet set) {
        return graph.arcCount() == 0 && request.mode().choosesSeeds()
                ? lookup.numbersOfProjected(set)
                : lookup.numbersOf(set, execution::warn);
    }

    @Override
    public Projection projection() {
        return borrowed.projection();
    }

    public Solver<R> solver() {
        return request.solver(this);
    }

    public TemporalGraph graph() {
        return graph;
    }

    public Execution execution() {
        return execution;
    }

    public int[] seeds() {
        return numbersOf(request.seeds());
    }

    public long seedsOutside() {
        return lookup.countOutsiders(request.seeds());
    }

    /** Null if it can no longer be recognised, which {@link #warnings} then says. */
    @Nullable
    public Node find(int node) {
        return lookup.find(node);
    }

    public long computeMillis() {
        return (System.nanoTime() - startNanos) / 1_000_000;
    }

    public Map<String, Object> configuration() {
        return request.resolved(graph.nodeCount());
    }

    String describeNode(int node) {
        return lookup.describe(node);
    }

    public NodeLookup lookup() {
        return lookup;
    }

    public RoleGuard roleGuard() {
        return new RoleGuard(context.transaction, context.privileges(), execution::warn);
    }

    Report<R> solve() {
        return report(choose());
    }

    Report<R> solveAndWrite() {
        WriteSettings settings = request.write();
        RoleGuard role = roleGuard();
        role.beforeSolving(settings);
        SeedWriter writer = new SeedWriter(context.transaction, settings, projection(), lookup, context.monitor());
        R outcome = choose();
        // The solver's memory is garbage by now.
        execution.memory().close();
        String spreadProperty = settings.spreadProperty();
        double[] spreads = spreadProperty == null ? new double[0] : solver().loneSpreads(graph, execution);
        long computeMillis = computeMillis();
        List<NodeLookup.FoundSeed> seeds = writer.mark(outcome.seeds());
        if (spreadProperty != null) {
            writer.writeSpreads(spreadProperty, spreads);
        }
        role.afterWriting(settings, seeds.size(), writer.counts());
        return report(outcome, computeMillis, seeds, writer.counts());
    }

    Report<R> evaluate() {
        return report(solver().evaluate(graph, seeds(), execution));
    }

    Stream<Rows.Reach> reach() {
        List<Reached> reached = solver().reach(graph, seeds(), execution);
        Node[] entities = new Node[graph.nodeCount()];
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
        MemoryEstimate solving = solver().estimate(graph, selection(), execution);
        long projection = borrowed.isInline() ? borrowed.projection().sizeInBytes() : 0;
        long least = projection + solving.bytesMin();
        long most = projection + solving.bytesMax();
        return new Rows.Estimate(
                "[" + MemoryBudget.describe(least) + " ... " + MemoryBudget.describe(most) + "]", least, most);
    }

    private R choose() {
        return solver().solve(graph, selection(), execution);
    }

    public Selection selection() {
        return graph.arcCount() == 0 ? request.selectionOfNoOne(lookup) : request.selection(lookup, execution::warn);
    }

    private Report<R> report(R outcome) {
        return report(outcome, computeMillis(), lookup.findSeeds(outcome.seeds()), NOTHING_WRITTEN);
    }

    private Report<R> report(
            R outcome, long computeMillis, List<NodeLookup.FoundSeed> seeds, SeedWriter.Counts written) {
        return new Report<>(
                outcome,
                seeds.stream().map(NodeLookup.FoundSeed::node).toList(),
                seeds.stream().map(NodeLookup.FoundSeed::score).toList(),
                graph.nodeCount(),
                borrowed.projection().clock(),
                computeMillis,
                warnings(),
                configuration(),
                written);
    }

    public List<String> warnings() {
        lookup.warningAboutLostNodes().ifPresent(execution::warn);
        return execution.warnings();
    }
}
