package org.temporalinfluence.neo4j.rows;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The rows that all solvers share. Neo4j makes a column of each component or public field. */
public final class Rows {
    private Rows() {}

    /** A row of {@code stream}. */
    public record RankedSeed(Node node, long rank, double score, List<String> warnings, double cost) {}

    /** A row of {@code reach}. */
    public record Reach(
            Node node, double probability, @Nullable Node via, List<String> warnings) {}

    /** The row of {@code estimate}. */
    public record Estimate(String requiredMemory, long bytesMin, long bytesMax) {}

    /** The common columns of {@code stats}, {@code write} and {@code evaluate}. */
    public static class Stats {
        public final List<Node> seeds;
        public final List<Double> scores;
        public final double totalSpread;
        public final double standardError;
        public final long nodeCount;
        public final long computeMillis;
        public final List<String> warnings;
        public final Map<String, Object> configuration;
        public final double totalCost;
        public final @Nullable Boolean targetMet;

        public Stats(Report<?> report) {
            seeds = report.seeds();
            scores = report.scores();
            totalSpread = report.outcome().totalSpread();
            standardError = report.outcome().standardError();
            nodeCount = report.nodeCount();
            computeMillis = report.computeMillis();
            warnings = report.warnings();
            configuration = report.configuration();
            totalCost = report.plan().totalCost();
            targetMet = report.plan().targetMet();
        }
    }
}
