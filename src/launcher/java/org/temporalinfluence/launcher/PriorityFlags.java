package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.file.Addresses;
import org.temporalinfluence.launcher.report.Printer;
import org.temporalinfluence.launcher.table.Cells;
import org.temporalinfluence.launcher.terminal.BadInput;
import picocli.CommandLine.Option;

/** For {@code --solver priority}. */
final class PriorityFlags implements SolverFlags {
    private static final String LABEL = "Priority";

    @Option(
            names = "--priority-nodes",
            split = ",",
            paramLabel = "NAME",
            description = "priority: the group. Default: the tenth of the nodes with the fewest contacts.")
    @Nullable
    List<String> names;

    @Option(
            names = "--priority-threshold",
            paramLabel = "N",
            description = "priority: how many of the group must be reached. Default: a third.")
    @Nullable
    Long threshold;

    @Option(
            names = "--gamma",
            paramLabel = "SHARE",
            description = "priority: how far SAR and IGS aim above the threshold. Default: 0.1.")
    @Nullable
    BigDecimal gamma;

    @Option(
            names = "--realizations",
            paramLabel = "N",
            description = "priority: also play an adaptive campaign in so many random worlds.")
    @Nullable
    Integer realizations;

    private long groupSize;

    @Override
    public CallKeys keys(CypherRunner cypher) {
        groupSize = names == null ? labelLeastConnected(cypher) : labelNamed(names, cypher);
        threshold = Objects.requireNonNullElse(threshold, (groupSize + 2) / 3);
        CallKeys keys = new CallKeys();
        keys.set("priorityNodes", LABEL);
        keys.set("priorityThreshold", threshold);
        keys.set("gamma", gamma);
        return keys;
    }

    @Override
    public List<String> keysOfAlgorithms() {
        return List.of("gamma");
    }

    @Override
    public List<String> columns() {
        return List.of("prioritySpread", "priorityLowerBound", "thresholdMet");
    }

    @Override
    public void print(ResultRow result, Printer printer) {
        printer.line(
                "Of the %,d %s they reach %,.1f, and at least %,.1f: the threshold of %,d is %s.",
                groupSize,
                names == null ? "least connected nodes" : "priority nodes",
                result.value("prioritySpread"),
                result.value("priorityLowerBound"),
                Objects.requireNonNull(threshold),
                (boolean) result.value("thresholdMet") ? "met" : "not met");
    }

    @Override
    public void followUp(CallKeys keys, CypherRunner cypher, Printer printer) {
        if (realizations != null) {
            keys.set("algorithm", null);
            keys.set("realizations", realizations);
            ResultRow played = cypher.single(cypher.call("priority.simulate", keys));
            printer.line(
                    "%nPicking one seed at a time reaches %,.1f nodes on average, and at least %,d of the group in each of %,d worlds.",
                    played.value("totalSpread"), played.value("minPrioritySpread"), realizations);
            printer.warnings(played);
        }
    }

    private static long labelLeastConnected(CypherRunner cypher) {
        return cypher.single("""
    MATCH (p:Person) WITH p ORDER BY COUNT { (p)--() }, p.name
    WITH collect(p) AS everyone UNWIND everyone[..(size(everyone) + 9) / 10] AS p
    SET p:Priority RETURN count(p) AS size""").whole("size");
    }

    private static long labelNamed(List<String> names, CypherRunner cypher) {
        List<String> wanted =
                names.stream().map(Cells::trimmed).map(Addresses::nodeNamed).toList();
        List<?> found = cypher.single("MATCH (p:Person) WHERE p.name IN " + cypher.parameter("priorityNames", wanted)
                        + " SET p:Priority RETURN collect(p.name) AS found")
                .list("found");
        Set<?> known = Set.copyOf(found);
        wanted.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw new BadInput("--priority-nodes names '" + name + "', who is in no row.");
        });
        return found.size();
    }
}
