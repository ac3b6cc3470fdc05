package org.temporalinfluence.neo4j.job;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.NodeException;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.job.ProcedureContext.Borrowed;
import org.temporalinfluence.neo4j.keys.SolverKeys;
import org.temporalinfluence.neo4j.rows.Report;
import org.temporalinfluence.neo4j.rows.Rows;
import org.temporalinfluence.solver.Outcome;

/** The six modes that every solver has, as the superclass of the classes that declare them to Neo4j. */
public abstract class Modes extends ProcedureContext {

    protected final <R extends Outcome> Stream<Rows.RankedSeed> stream(
            SolverKeys<R> keys, @Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return run(keys, CallMode.STREAM, graph, configuration, config -> Job::seedRows);
    }

    protected final <R extends Outcome> Stream<Report<R>> stats(
            SolverKeys<R> keys, @Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return run(keys, CallMode.STATS, graph, configuration, config -> job -> Stream.of(job.solve()));
    }

    protected final <R extends Outcome> Stream<Report<R>> write(
            SolverKeys<R> keys, @Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return run(keys, CallMode.WRITE, graph, configuration, config -> job -> Stream.of(job.solveAndWrite()));
    }

    protected final <R extends Outcome> Stream<Report<R>> evaluate(
            SolverKeys<R> keys, @Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return run(keys, CallMode.EVALUATE, graph, configuration, config -> job -> Stream.of(job.evaluate()));
    }

    protected final <R extends Outcome> Stream<Rows.Reach> reach(
            SolverKeys<R> keys, @Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return run(keys, CallMode.REACH, graph, configuration, config -> Job::reach);
    }

    protected final <R extends Outcome> Stream<Rows.Estimate> estimate(
            SolverKeys<R> keys, @Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return run(keys, CallMode.ESTIMATE, graph, configuration, config -> job -> Stream.of(job.estimate()));
    }

    /**
     * Runs one call, in one of the six modes or in a mode of the solver's own.
     *
     * @param plan reads the mode's own keys before anything is projected, and returns the work to be done
     */
    protected final <R extends Outcome, T> Stream<T> run(
            SolverKeys<R> keys,
            CallMode mode,
            @Nullable Object graph,
            @Nullable Map<String, Object> configuration,
            Function<ConfigReader, Function<Job<R>, Stream<T>>> plan) {
        Request<R> request = new Request<>(keys, mode, configuration);
        Function<Job<R>, Stream<T>> work = plan.apply(request.config);
        try (Borrowed borrowed = borrow(graph, request.needs);
                Execution execution = new Execution(request.concurrency, request.timeLimit, monitor())) {
            Job<R> job = new Job<>(this, request, borrowed, execution);
            try {
                return work.apply(job);
            } catch (NodeException aboutNode) {
                throw aboutNode.naming(job.lookup()::describe);
            }
        }
    }
}
