package org.temporalinfluence.neo4j.job;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.NodeException;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.job.ProcedureContext.Borrowed;
import org.temporalinfluence.neo4j.keys.CallMode;
import org.temporalinfluence.neo4j.keys.SolverKeys;
import org.temporalinfluence.neo4j.rows.Report;
import org.temporalinfluence.neo4j.rows.Rows;
import org.temporalinfluence.solver.Outcome;

/** The six modes, for any solver. Each does all its work before it returns, so no thread or memory waits on a stream. */
public record Modes<R extends Outcome>(ProcedureContext context, SolverKeys<R> keys) {
    public Stream<Rows.Seed> stream(@Nullable Object graph, @Nullable Map<String, Object> configuration) {
        Report<R> report = run(CallMode.STREAM, graph, configuration, Job::solve);
        List<String> warnings = report.warnings();
        if (report.seeds().isEmpty()) {
            // There is no row to carry them.
            warnings.forEach(warning -> context.log.warn("influence.%s.stream: %s", keys.solverName(), warning));
        }
        return IntStream.range(0, report.seeds().size())
                .mapToObj(i -> new Rows.Seed(
                        report.seeds().get(i), i + 1L, report.scores().get(i), warnings));
    }

    public Stream<Report<R>> stats(@Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return Stream.of(run(CallMode.STATS, graph, configuration, Job<R>::solve));
    }

    public Stream<Report<R>> write(@Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return Stream.of(run(CallMode.WRITE, graph, configuration, Job<R>::solveAndWrite));
    }

    public Stream<Report<R>> evaluate(@Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return Stream.of(run(CallMode.EVALUATE, graph, configuration, Job<R>::evaluate));
    }

    public Stream<Rows.Reach> reach(@Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return run(CallMode.REACH, graph, configuration, Job::reach);
    }

    public Stream<Rows.Estimate> estimate(@Nullable Object graph, @Nullable Map<String, Object> configuration) {
        return Stream.of(run(CallMode.ESTIMATE, graph, configuration, Job<R>::estimate));
    }

    private <T> T run(
            CallMode mode,
            @Nullable Object graph,
            @Nullable Map<String, Object> configuration,
            Function<Job<R>, T> work) {
        return runOwn(mode, graph, configuration, config -> work);
    }

    /** For a mode that only this solver has. The {@code plan} reads that mode's keys before anything is projected. */
    public <T> T runOwn(
            CallMode mode,
            @Nullable Object graph,
            @Nullable Map<String, Object> configuration,
            Function<ConfigReader, Function<Job<R>, T>> plan) {
        Request<R> request = new Request<>(keys, mode, configuration);
        Function<Job<R>, T> work = plan.apply(request.config());
        try (Borrowed borrowed = context.borrow(graph, request.needs());
                Execution execution = request.start(context.monitor())) {
            Job<R> job = new Job<>(context, request, borrowed, execution);
            try {
                return work.apply(job);
            } catch (NodeException aboutNode) {
                throw aboutNode.naming(job::describeNode);
            }
        }
    }
}
