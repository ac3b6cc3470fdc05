package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;

/** What the nodes of a run cost and are worth, and what limits its seeds. */
record Campaign(CampaignFlags flags, NodeFile file, Set<String> names) {
    private static final String COST = "cost";
    private static final String VALUE = "value";

    /** Reads any file of nodes, and holds it against the {@code names} of the contacts. */
    static Campaign of(CampaignFlags flags, Charset encoding, Set<String> names, PrintStream err) {
        if (flags.nodes == null) {
            return new Campaign(flags, NodeFile.NONE, names);
        }
        try {
            Campaign campaign = new Campaign(flags, NodeFile.read(flags, encoding), names);
            Stream.concat(campaign.file.notes().stream(), campaign.noteOnStrangers())
                    .forEach(note -> err.println(Terminal.printable(flags.nodes.getFileName() + ": " + note)));
            campaign.requireAll(campaign.file.costs(), flags.defaultCost, COST);
            campaign.requireAll(campaign.file.values(), flags.defaultValue, VALUE);
            return campaign;
        } catch (BadInput e) {
            throw e.in(flags.nodes);
        } catch (IOException e) {
            throw new BadInput("Reading failed: " + e.getMessage()).in(flags.nodes);
        }
    }

    boolean hasCosts() {
        return file.costs() != null;
    }

    boolean hasValues() {
        return file.values() != null;
    }

    void storeIn(GraphDatabaseService database) {
        if (hasCosts() || hasValues()) {
            try (Transaction transaction = database.beginTx()) {
                transaction.findNodes(Label.label("Person")).forEachRemaining(node -> {
                    String name = (String) node.getProperty("name");
                    properties()
                            .forEach(property ->
                                    node.setProperty(property, property.equals(COST) ? costOf(name) : valueOf(name)));
                });
                transaction.commit();
            }
        }
    }

    List<String> properties() {
        return Stream.of(hasCosts() ? COST : null, hasValues() ? VALUE : null)
                .filter(Objects::nonNull)
                .toList();
    }

    /** For a call that scores seeds. Null values are left out of it. */
    Map<String, Object> appraisalKeys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("costProperty", hasCosts() ? COST : null);
        keys.put("valueProperty", hasValues() ? VALUE : null);
        return keys;
    }

    /** For a call that chooses them. The {@code seedCount} may be null. */
    Map<String, Object> keys(Long seedCount) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("seedSetSize", seedCount);
        keys.put("budget", flags.budget);
        keys.put("targetSpread", flags.targetSpread);
        keys.put("targetPersistence", flags.targetPersistence);
        keys.putAll(appraisalKeys());
        return keys;
    }

    /** Those that {@link #print} reads. */
    String columns() {
        return hasCosts() || flags.hasLimit() ? ", totalCost, targetMet" : "";
    }

    void print(Map<String, Object> result, Map<String, Object> byDegree, Printer printer) {
        if (!columns().isEmpty()) {
            // A baseline that holds no snapshot keeps no seeds, and its cost of 0 would look like a bargain.
            double ofBaseline = (double) byDegree.get("totalCost");
            printer.line(
                    "The seeds cost %s%s.%s",
                    Printer.amount((double) result.get("totalCost")),
                    flags.budget == null ? "" : " of a budget of " + Printer.amount(flags.budget.doubleValue()),
                    ofBaseline == 0
                            ? ""
                            : " The nodes with the most contacts cost " + Printer.amount(ofBaseline) + ".");
        }
        if (result.get("targetMet") instanceof Boolean isMet) {
            printer.line("The target is %s.", isMet ? "met" : "not met");
        }
    }

    double costOf(String name) {
        return amountOf(name, file.costs(), flags.defaultCost);
    }

    double totalWorth() {
        return hasValues() ? names.stream().mapToDouble(this::valueOf).sum() : names.size();
    }

    double valueOf(String name) {
        return amountOf(name, file.values(), flags.defaultValue);
    }

    private static double amountOf(String name, Map<String, Double> amounts, BigDecimal fallback) {
        return amounts == null ? 1 : amounts.containsKey(name) ? amounts.get(name) : fallback.doubleValue();
    }

    private Stream<String> noteOnStrangers() {
        List<String> listed = Stream.of(file.costs(), file.values())
                .filter(Objects::nonNull)
                .flatMap(amounts -> amounts.keySet().stream())
                .distinct()
                .toList();
        List<String> strangers =
                listed.stream().filter(name -> !names.contains(name)).toList();
        if (strangers.size() == listed.size()) {
            throw new BadInput(
                    "No row has both an amount and the name of a node in the contacts. If the names are in another column, pick it with --node-column.");
        }
        return strangers.stream()
                .limit(1)
                .map(name -> "Left out " + strangers.size() + " of the " + listed.size() + " names, such as '" + name
                        + "', as they are in no contact.");
    }

    private void requireAll(Map<String, Double> amounts, BigDecimal fallback, String kind) {
        if (fallback != null && (amounts == null || fallback.signum() < 0)) {
            throw new BadInput("--default-" + kind
                    + (amounts == null
                            ? " has no effect, as there is no column for the " + kind + "."
                            : " must be at least 0."));
        }
        List<String> missing = amounts == null || fallback != null
                ? List.of()
                : names.stream().filter(name -> !amounts.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            throw new BadInput("It has no " + kind + " for " + missing.size() + " of the " + names.size()
                    + " nodes, such as '" + missing.get(0) + "'. Add them, or give --default-" + kind + ".");
        }
    }
}
