package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.GraphLoader;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.file.NodeFile;
import org.temporalinfluence.launcher.report.Printer;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/** What the nodes of a run cost and are worth, and what limits its seeds. */
record CampaignTerms(CampaignFlags flags, NodeFile file, Set<String> names) {
    private static final String COST = "cost";
    private static final String VALUE = "value";

    /** Reads any file of nodes, and holds it against the {@code names} of the contacts. */
    static CampaignTerms of(CampaignFlags flags, @Nullable Charset encoding, Set<String> names, PrintStream err) {
        Path path = flags.nodes;
        if (path == null) {
            return new CampaignTerms(flags, NodeFile.NONE, names);
        }
        try {
            NodeFile file = NodeFile.read(
                    path,
                    encoding,
                    Arrays.asList(flags.nodeColumn, flags.costColumn, flags.valueColumn),
                    flags.decimalMark);
            CampaignTerms campaign = new CampaignTerms(flags, file, names);
            Stream.concat(file.notes().stream(), campaign.noteOnStrangers())
                    .forEach(note -> err.println(Terminal.printable(path.getFileName() + ": " + note)));
            campaign.requireAll(file.costs(), flags.defaultCost, COST);
            campaign.requireAll(file.values(), flags.defaultValue, VALUE);
            return campaign;
        } catch (BadInput e) {
            throw e.in(path);
        } catch (IOException e) {
            throw new BadInput("Reading failed: " + e.getMessage()).in(path);
        }
    }

    boolean hasCosts() {
        return file.costs() != null;
    }

    boolean hasValues() {
        return file.values() != null;
    }

    void storeWith(GraphLoader loader) {
        properties()
                .forEach(
                        property -> loader.setOnPeople(property, property.equals(COST) ? this::costOf : this::valueOf));
    }

    List<String> properties() {
        return Stream.of(COST, VALUE)
                .filter(property -> property.equals(COST) ? hasCosts() : hasValues())
                .toList();
    }

    /** For a call that scores seeds. */
    CallKeys appraisalKeys() {
        return new CallKeys()
                .set("costProperty", hasCosts() ? COST : null)
                .set("valueProperty", hasValues() ? VALUE : null);
    }

    /** For a call that chooses them. */
    CallKeys keys(@Nullable Long seedCount) {
        return new CallKeys()
                .set("seedSetSize", seedCount)
                .set("budget", flags.budget)
                .set("targetSpread", flags.targetSpread)
                .set("targetPersistence", flags.targetPersistence)
                .setAll(appraisalKeys());
    }

    /** Those that {@link #print} reads. */
    String columns() {
        return hasCosts() || flags.hasLimit() ? ", totalCost, targetMet" : "";
    }

    void print(ResultRow result, ResultRow byDegree, Printer printer) {
        if (!columns().isEmpty()) {
            // A baseline that holds no snapshot keeps no seeds, and its cost of 0 would look like a bargain.
            double ofBaseline = byDegree.number("totalCost");
            printer.line(
                    "The seeds cost %s%s.%s",
                    Terminal.amount(result.number("totalCost")),
                    flags.budget == null ? "" : " of a budget of " + Terminal.amount(flags.budget.doubleValue()),
                    ofBaseline == 0
                            ? ""
                            : " The nodes with the most contacts cost " + Terminal.amount(ofBaseline) + ".");
        }
        result.optional("targetMet", Boolean.class)
                .ifPresent(isMet -> printer.line("The target is %s.", isMet ? "met" : "not met"));
    }

    /** Null if nodes have none. */
    @Nullable
    List<Double> costsOf(List<String> seeds) {
        return hasCosts() ? seeds.stream().map(this::costOf).toList() : null;
    }

    double costOf(String name) {
        return amountOf(name, file.costs(), flags.defaultCost);
    }

    double totalWorth() {
        return names.stream().mapToDouble(this::valueOf).sum();
    }

    private double valueOf(String name) {
        return amountOf(name, file.values(), flags.defaultValue);
    }

    private static double amountOf(String name, @Nullable Map<String, Double> amounts, @Nullable BigDecimal fallback) {
        Double own = amounts == null ? Double.valueOf(1) : amounts.get(name);
        return own != null ? own : Objects.requireNonNull(fallback).doubleValue();
    }

    private Stream<String> noteOnStrangers() {
        List<String> listed = Stream.concat(Stream.ofNullable(file.costs()), Stream.ofNullable(file.values()))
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

    private void requireAll(@Nullable Map<String, Double> amounts, @Nullable BigDecimal fallback, String kind) {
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
