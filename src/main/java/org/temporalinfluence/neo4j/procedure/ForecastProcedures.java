package org.temporalinfluence.neo4j.procedure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.neo4j.config.Mode;
import org.temporalinfluence.neo4j.projection.time.Clock;
import org.temporalinfluence.neo4j.write.LinkWriter;
import org.temporalinfluence.solver.future.Fold;
import org.temporalinfluence.solver.future.FutureResult;
import org.temporalinfluence.solver.future.FutureSolver;
import org.temporalinfluence.solver.future.PredictedLink;

/** The forecast behind {@code influence.future}: its links, and how it would have done. */
public final class ForecastProcedures extends ProcedureContext {
    @NotThreadSafe
    @Procedure(name = "influence.future.links.stream", mode = org.neo4j.procedure.Mode.READ)
    @Description("Lists the links of the next snapshot, most likely first.")
    public Stream<FutureRows.Link> streamLinks(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().runOwn(Mode.LINKS_STREAM, graph, configuration, config -> {
            int topN = FutureKeys.topN(config);
            return job -> {
                List<LinkWriter.Link> links = links(job, topN);
                List<String> warnings = job.warnings();
                logIfNoRows(links, job, "links.stream");
                return links.stream()
                        .map(link -> new FutureRows.Link(
                                link.source(), link.target(), link.probability(), link.isNew(), warnings));
            };
        });
    }

    @NotThreadSafe
    @Procedure(name = "influence.future.links.write", mode = org.neo4j.procedure.Mode.WRITE)
    @Description("Writes the likeliest links of the next snapshot, in place of those that it wrote before.")
    public Stream<FutureRows.LinksWritten> writeLinks(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().runOwn(Mode.LINKS_WRITE, graph, configuration, config -> {
            String type = FutureKeys.relationshipType(config);
            int topN = FutureKeys.topNToWrite(config);
            return job -> {
                LinkWriter writer =
                        new LinkWriter(transaction, type, job.projection().settings(), monitor());
                List<LinkWriter.Link> links = links(job, topN);
                long computeMillis = job.computeMillis();
                long deleted = writer.replaceWith(links);
                Clock clock = job.projection().clock();
                return Stream.of(new FutureRows.LinksWritten(
                        links.size(),
                        deleted,
                        clock.end(),
                        clock.endOfNext(),
                        computeMillis,
                        job.computeMillis() - computeMillis,
                        job.warnings(),
                        job.configuration()));
            };
        });
    }

    @NotThreadSafe
    @Procedure(name = "influence.future.backtest", mode = org.neo4j.procedure.Mode.READ)
    @Description(
            "Chooses seeds for each of the last snapshots from its past alone, and scores them on what really happened.")
    public Stream<FutureRows.Tested> backtest(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().runOwn(Mode.BACKTEST, graph, configuration, config -> {
            int count = FutureKeys.folds(config);
            return job -> {
                List<Fold> folds = solverOf(job).backtest(job.graph(), job.selection(), count, job.execution());
                List<List<Node>> seeds = folds.stream()
                        .map(fold -> fold.seeds().stream()
                                .map(job::find)
                                .filter(Objects::nonNull)
                                .toList())
                        .toList();
                List<String> warnings = job.warnings();
                logIfNoRows(folds, job, "backtest");
                return IntStream.range(0, folds.size()).mapToObj(i -> {
                    Fold fold = folds.get(i);
                    return new FutureRows.Tested(
                            fold.snapshot(),
                            seeds.get(i),
                            fold.realizedSpread(),
                            fold.hindsightSpread(),
                            fold.lastSnapshotSpread(),
                            fold.averagePrecision(),
                            warnings);
                });
            };
        });
    }

    /** Without those whose ends can no longer be recognised. */
    private static List<LinkWriter.Link> links(Job<FutureResult> job, int topN) {
        Map<Integer, Optional<Node>> found = new HashMap<>();
        IntFunction<Optional<Node>> find =
                node -> found.computeIfAbsent(node, absent -> Optional.ofNullable(job.find(node)));
        List<LinkWriter.Link> links = new ArrayList<>();
        for (PredictedLink link : solverOf(job).links(job.graph(), topN, job.execution())) {
            find.apply(link.source())
                    .ifPresent(source -> find.apply(link.target())
                            .ifPresent(target ->
                                    links.add(new LinkWriter.Link(source, target, link.probability(), link.isNew()))));
        }
        return links;
    }

    private void logIfNoRows(List<?> rows, Job<FutureResult> job, String mode) {
        if (rows.isEmpty()) {
            job.warnings().forEach(warning -> log.warn("influence.future.%s: %s", mode, warning));
        }
    }

    private Modes<FutureResult> modes() {
        return new Modes<>(this, new FutureKeys());
    }

    private static FutureSolver solverOf(Job<FutureResult> job) {
        return (FutureSolver) job.solver();
    }
}
