package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine.Option;

/** For {@code --solver priority}. */
final class PriorityFlags implements SolverFlags {
    private static final String LABEL = "Priority";

    @Option(
            names = "--priority-nodes",
            split = ",",
            paramLabel = "NAME",
            description = "priority: the group. Default: the tenth of the nodes with the fewest contacts.")
    List<String> names;

    @Option(
            names = "--priority-threshold",
            paramLabel = "N",
            description = "priority: how many of the group must be reached. Default: a third.")
    Long threshold;

    @Option(
            names = "--gamma",
            paramLabel = "SHARE",
            description = "priority: how far SAR and IGS aim above the threshold. Default: 0.1.")
    BigDecimal gamma;

    @Option(
            names = "--realizations",
            paramLabel = "N",
            description = "priority: also play an adaptive campaign in so many random worlds.")
    Integer realizations;

    private long groupSize;

    @Override
    public Map<String, Object> keys(CypherRunner cypher) throws InterruptedException {
        groupSize = names == null ? labelLeastConnected(cypher) : labelNamed(cypher);
        threshold = Objects.requireNonNullElse(threshold, (groupSize + 2) / 3);
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("priorityNodes", LABEL);
        keys.put("priorityThreshold", threshold);
        keys.put("gamma", gamma);
        return keys;
    }

    @Override
    public boolean needsTime() {
        return false;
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
    public void print(Map<String, Object> result, Printer printer) {
        printer.line(
                "Of the %,d %s they reach %,.1f, and at least %,.1f: the threshold of %,d is %s.",
                groupSize,
                names == null ? "least connected nodes" : "priority nodes",
                result.get("prioritySpread"),
                result.get("priorityLowerBound"),
                threshold,
                (boolean) result.get("thresholdMet") ? "met" : "not met");
    }

    @Override
    public void followUp(Map<String, Object> keys, CypherRunner cypher, Printer printer) throws InterruptedException {
        if (realizations != null) {
            keys.remove("algorithm");
            keys.put("realizations", realizations);
            Map<String, Object> played =
                    cypher.single("CALL influence.priority.simulate('messages', " + cypher.literal(keys) + ")");
            printer.line(
                    "%nPicking one seed at a time reaches %,.1f nodes on average, and at least %,d of the group in each of %,d worlds.",
                    played.get("totalSpread"), played.get("minPrioritySpread"), realizations);
            printer.warnings(played);
        }
    }

    private static long labelLeastConnected(CypherRunner cypher) throws InterruptedException {
        return (long) cypher.single("""
    MATCH (p:Person) WITH p ORDER BY COUNT { (p)--() }, p.name
    WITH collect(p) AS everyone UNWIND everyone[..(size(everyone) + 9) / 10] AS p
    SET p:Priority RETURN count(p) AS size""").get("size");
    }

    private long labelNamed(CypherRunner cypher) throws InterruptedException {
        List<String> wanted = names.stream().map(String::strip).toList();
        List<?> found = (List<?>) cypher.single("MATCH (p:Person) WHERE p.name IN "
                        + cypher.parameter("priorityNames", wanted) + " SET p:Priority RETURN collect(p.name) AS found")
                .get("found");
        Set<?> known = Set.copyOf(found);
        wanted.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw new BadInput("--priority-nodes names '" + name + "', who is in no row.");
        });
        return found.size();
    }
}
