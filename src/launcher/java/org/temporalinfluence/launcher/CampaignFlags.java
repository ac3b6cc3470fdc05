package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.file.Amounts;
import picocli.CommandLine.Option;

/** The flags for costs, values, a budget and a target. */
final class CampaignFlags {
    /** Those that say how to read the file of {@code --nodes}, and mean nothing without it. */
    static final List<String> ABOUT_THE_FILE = List.of(
            "--node-column", "--cost-column", "--value-column", "--decimal-mark", "--default-cost", "--default-value");

    @Option(
            names = "--nodes",
            paramLabel = "FILE",
            description = "A row for each node, with its name and its cost, its value or both.")
    @Nullable
    Path nodes;

    @Option(names = "--node-column", paramLabel = "COLUMN", description = "Its names: a heading, or a number from 1.")
    @Nullable
    String nodeColumn;

    @Option(names = "--cost-column", paramLabel = "COLUMN", description = "What seeding a node costs, likewise.")
    @Nullable
    String costColumn;

    @Option(names = "--value-column", paramLabel = "COLUMN", description = "What reaching a node is worth, likewise.")
    @Nullable
    String valueColumn;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "POINT or COMMA, if amounts such as 1.234 leave it open.")
    Amounts.@Nullable Mark decimalMark;

    @Option(names = "--default-cost", paramLabel = "AMOUNT", description = "For the nodes that have none there.")
    @Nullable
    BigDecimal defaultCost;

    @Option(names = "--default-value", paramLabel = "AMOUNT", description = "Likewise.")
    @Nullable
    BigDecimal defaultValue;

    @Option(
            names = "--budget",
            paramLabel = "AMOUNT",
            description = "The most that the seeds may cost together. Without costs, each costs 1.")
    @Nullable
    BigDecimal budget;

    @Option(
            names = "--target-spread",
            paramLabel = "AMOUNT",
            description = "Find the cheapest seeds that reach so many nodes, or so much worth.")
    @Nullable
    BigDecimal targetSpread;

    @Option(
            names = "--target-persistence",
            paramLabel = "N",
            description = "persistence: find the cheapest seeds that last for so many snapshots.")
    @Nullable
    Integer targetPersistence;

    /** Whether the number of seeds may be left open. */
    boolean hasLimit() {
        return budget != null || targetSpread != null || targetPersistence != null;
    }
}
