package org.temporalinfluence.neo4j.procedure;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.neo4j.job.Job;
import org.temporalinfluence.neo4j.job.Modes;
import org.temporalinfluence.neo4j.job.ProcedureContext;
import org.temporalinfluence.neo4j.keys.CallMode;
import org.temporalinfluence.neo4j.keys.FutureKeys;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.projection.time.Clock;
import org.temporalinfluence.neo4j.rows.FutureRows;
import org.temporalinfluence.neo4j.write.LinkWriter;
import org.temporalinfluence.neo4j.write.RoleGuard;
import org.temporalinfluence.solver.future.Fold;
import org.temporalinfluence.solver.future.FutureResult;
import org.temporalinfluence.solver.future.FutureSolver;

/** The forecast behind {@code influence.future}: its links, and how it would have done. */
public final class ForecastProcedures extends ProcedureContext {
    @NotThreadSafe
    @Procedure(name = "influence.future.links.stream", mode = Mode.READ)
    @Description("Lists the links of the next snapshot, most likely first.")
    public Stream<FutureRows.Link> streamLinks(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().runOwn(CallMode.LINKS_STREAM, graph, configuration, config -> {
            int topN = FutureKeys.topN(config);
            return job -> {
                List<NodeLookup.FoundLink> links = links(job, topN);
                List<String> warnings = job.warnings();
                logIfNoRows(links, job, "links.stream");
                return links.stream()
                        .map(link -> new FutureRows.Link(
                                link.source(),
                                link.target(),
                                link.predicted().probability(),
                                link.predicted().isNew(),
                                warnings));
            };
        });
    }

    @NotThreadSafe
    @Procedure(name = "influence.future.links.write", mode = Mode.WRITE)
    @Description("Writes the likeliest links of the next snapshot, in place of those that it wrote before.")
    public Stream<FutureRows.LinksWritten> writeLinks(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().runOwn(CallMode.LINKS_WRITE, graph, configuration, config -> {
            String type = FutureKeys.relationshipType(config);
            int topN = FutureKeys.topNToWrite(config);
            return job -> {
                LinkWriter writer =
                        new LinkWriter(transaction, type, job.projection().settings(), job.lookup(), monitor());
                RoleGuard role = job.roleGuard();
                role.beforeForecasting(type);
                List<NodeLookup.FoundLink> links = links(job, topN);
                long computeMillis = job.computeMillis();
                LinkWriter.Counts counts = writer.replaceWith(links);
                role.afterWriting(type, counts);
                Clock clock = job.projection().clock();
                return Stream.of(new FutureRows.LinksWritten(
                        counts.written(),
                        counts.deleted(),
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
    @Procedure(name = "influence.future.backtest", mode = Mode.READ)
    @Description(
            "Chooses seeds for each of the last snapshots from its past alone, and scores them on what really happened.")
    public Stream<FutureRows.Tested> backtest(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return modes().runOwn(CallMode.BACKTEST, graph, configuration, config -> {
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

    private static List<NodeLookup.FoundLink> links(Job<FutureResult> job, int topN) {
        return job.lookup().findLinks(solverOf(job).links(job.graph(), topN, job.execution()));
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
