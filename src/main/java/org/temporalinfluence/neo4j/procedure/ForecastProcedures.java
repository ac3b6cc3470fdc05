package org.temporalinfluence.neo4j.procedure;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.job.Job;
import org.temporalinfluence.neo4j.job.LearnedGraphs;
import org.temporalinfluence.neo4j.job.Modes;
import org.temporalinfluence.neo4j.keys.FutureKeys;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.projection.time.Clock;
import org.temporalinfluence.neo4j.write.LinkWriter;
import org.temporalinfluence.neo4j.write.RoleGuard;
import org.temporalinfluence.solver.future.Fold;
import org.temporalinfluence.solver.future.FutureResult;
import org.temporalinfluence.solver.future.FutureSolver;

/** The forecast behind {@code influence.future}: its links, and how it would have done. */
public final class ForecastProcedures extends Modes {
    private static final FutureKeys KEYS = new FutureKeys();

    /** A row of {@code links.stream}. */
    public record LinkRow(Node source, Node target, double probability, boolean isNew, List<String> warnings) {}

    /** The row of {@code links.write}. */
    public record LinksWrittenRow(
            long relationshipsWritten,
            long relationshipsDeleted,
            @Nullable Object forecastFrom,
            @Nullable Object forecastTo,
            long computeMillis,
            long writeMillis,
            List<String> warnings,
            Map<String, Object> configuration) {}

    /** A row of {@code backtest}. */
    public record FoldRow(
            long snapshot,
            List<Node> seeds,
            double realizedSpread,
            double hindsightSpread,
            double lastSnapshotSpread,
            @Nullable Double averagePrecision,
            List<String> warnings) {}

    @NotThreadSafe
    @Procedure(name = "influence.future.links.stream", mode = Mode.READ)
    @Description("Lists the links of the next snapshot, most likely first.")
    public Stream<LinkRow> streamLinks(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return run(KEYS, CallMode.LINKS_STREAM, graph, configuration, config -> {
            int topN = FutureKeys.topN(config);
            return job -> {
                List<NodeLookup.FoundLink> links = links(job, topN);
                List<String> warnings = job.warnings();
                job.logWarningsIf(links.isEmpty());
                return links.stream()
                        .map(link -> new LinkRow(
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
    public Stream<LinksWrittenRow> writeLinks(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return run(KEYS, CallMode.LINKS_WRITE, graph, configuration, config -> {
            String type = config.get(FutureKeys.RELATIONSHIP_TYPE);
            int topN = FutureKeys.topNToWrite(config);
            return job -> {
                LinkWriter writer =
                        new LinkWriter(transaction, RelationshipType.withName(type), job.lookup(), monitor());
                writer.requireOtherTypeThan(job.projection().settings());
                RoleGuard role = job.roleGuard();
                role.beforeForecasting(type);
                List<NodeLookup.FoundLink> links = links(job, topN);
                long computeMillis = job.computeMillis();
                LinkWriter.LinkCounts counts = writer.replaceWith(links);
                role.afterWriting(type, counts);
                Clock clock = job.projection().clock();
                return Stream.of(new LinksWrittenRow(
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
    public Stream<FoldRow> backtest(
            @Name("graph") @Nullable Object graph,
            @Name(value = "configuration", defaultValue = "{}") @Nullable Map<String, Object> configuration) {
        return run(KEYS, CallMode.BACKTEST, graph, configuration, config -> {
            int count = config.get(FutureKeys.FOLDS);
            return job -> {
                List<Fold> folds = folds(job, count);
                List<List<Node>> seeds = folds.stream()
                        .map(fold -> fold.seeds().stream()
                                .map(job.lookup()::find)
                                .filter(Objects::nonNull)
                                .toList())
                        .toList();
                List<String> warnings = job.warnings();
                job.logWarningsIf(folds.isEmpty());
                return IntStream.range(0, folds.size()).mapToObj(i -> {
                    Fold fold = folds.get(i);
                    return new FoldRow(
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

    private static List<Fold> folds(Job<FutureResult> job, int count) {
        TemporalGraph graph = job.projection().graph();
        IntFunction<Optional<TemporalGraph>> asOf = job.learns()
                ? new LearnedGraphs(job.projection(), job.execution())::asOf
                : snapshot -> Optional.of(graph);
        return solverOf(job).backtest(graph, asOf, job.selection(), count, job.execution());
    }

    private static List<NodeLookup.FoundLink> links(Job<FutureResult> job, int topN) {
        return job.lookup().findLinks(solverOf(job).links(job.graph(), topN, job.execution()));
    }

    private static FutureSolver solverOf(Job<FutureResult> job) {
        return (FutureSolver) job.solver();
    }
}
