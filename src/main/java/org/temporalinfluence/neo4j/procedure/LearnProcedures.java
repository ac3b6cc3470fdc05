package org.temporalinfluence.neo4j.procedure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.learning.LearnedArcs;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.job.LearnedGraphs;
import org.temporalinfluence.neo4j.job.ProcedureContext;
import org.temporalinfluence.neo4j.keys.LearnKeys;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.neo4j.rows.LearnRows;

/** What a projection's {@code actions} show: the probabilities behind {@code 'LEARNED'}, and how well they forecast. */
public final class LearnProcedures extends ProcedureContext {
    /** A node of the database, and the reference to it. */
    private static final int BYTES_PER_NODE = 32;

    @NotThreadSafe
    @Procedure(name = "influence.learn.stream", mode = Mode.READ)
    @Description("Lists each arc's probability and delay as learned from the projection's actions, most likely first.")
    public Stream<LearnRows.Arc> stream(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        LearnKeys keys = LearnKeys.read(CallMode.STREAM, configuration);
        return run(graph, keys, learning -> arcRows(learning, keys));
    }

    @NotThreadSafe
    @Procedure(name = "influence.learn.stats", mode = Mode.READ)
    @Description(
            "Learns from the projection's actions, and returns one row with how well that forecasts items set aside.")
    public Stream<LearnRows.Fit> stats(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        LearnKeys keys = LearnKeys.read(CallMode.STATS, configuration);
        return run(graph, keys, learning -> {
            long startNanos = System.nanoTime();
            LearnedArcs learned = learning.arcs();
            return Stream.of(LearnRows.fit(
                    learning.log(),
                    learned,
                    (System.nanoTime() - startNanos) / 1_000_000,
                    learning.execution().warnings(),
                    keys.resolved()));
        });
    }

    private <T> Stream<T> run(@Nullable Object graph, LearnKeys keys, Function<LearnedGraphs, Stream<T>> work) {
        SolverNeeds needs = SolverNeeds.NOTHING.andLog("`" + keys.procedureName() + "`");
        try (Borrowed borrowed = borrow(graph, needs);
                Execution execution = new Execution(keys.concurrency(), keys.timeLimit(), monitor())) {
            borrowed.serve(needs, execution);
            return work.apply(new LearnedGraphs(borrowed.projection(), execution));
        }
    }

    /** There may be millions, so a row is made only when it is read. */
    private Stream<LearnRows.Arc> arcRows(LearnedGraphs learning, LearnKeys keys) {
        Execution execution = learning.execution();
        LearnedArcs learned = learning.arcs();
        int nodeCount = learning.projection().graph().nodeCount();
        execution
                .memory()
                .grow((long) LearnedArcs.BYTES_TO_RANK_AN_ARC * learned.arcCount() + (long) BYTES_PER_NODE * nodeCount);
        int[] arcs = learned.likeliestFirst(keys.topN());
        BitSet ends = new BitSet();
        for (int arc : arcs) {
            execution.checkCancelled();
            ends.set(learned.source(arc));
            ends.set(learned.target(arc));
        }
        NodeLookup lookup = new NodeLookup(transaction, learning.projection().nodes(), privileges(), monitor());
        Node[] entities = new Node[nodeCount];
        ends.stream().forEach(node -> entities[node] = lookup.find(node));
        lookup.warningAboutLostNodes().ifPresent(execution::warn);
        List<String> warnings = execution.warnings();
        if (arcs.length == 0) {
            logUnseen(keys.procedureName(), warnings);
        }
        return Arrays.stream(arcs)
                .filter(arc -> entities[learned.source(arc)] != null && entities[learned.target(arc)] != null)
                .mapToObj(arc -> new LearnRows.Arc(
                        entities[learned.source(arc)],
                        entities[learned.target(arc)],
                        learned.probability(arc),
                        learned.tries(arc),
                        learned.followerCount() == 0 ? null : learned.meanDelay(arc),
                        warnings));
    }
}
