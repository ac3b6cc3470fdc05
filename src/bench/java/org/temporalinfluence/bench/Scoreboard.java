package org.temporalinfluence.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;

/** Each target with what was measured. */
final class Scoreboard {
    private final List<String> lines = new ArrayList<>();
    private boolean allMet = true;

    void ratio(String what, double measured, double target) {
        check(
                what + ", at least " + plain(target) + "x",
                String.format(Locale.ROOT, measured < 10 ? "%.2fx" : "%,.1fx", measured),
                measured >= target);
    }

    void atMost(String what, double measured, double target) {
        check(
                what + ", at most " + plain(target) + "x",
                String.format(Locale.ROOT, "%.2fx", measured),
                measured <= target);
    }

    /** A job that runs short of its budget warns or fails. */
    void checkWithinHeap(String what, int gibibytes, Consumer<Execution> job) {
        try (Execution execution = new Execution(2, null, Monitor.NONE, MemoryBudget.ofHeap((long) gibibytes << 30))) {
            job.accept(execution);
            check(
                    what + ", within the memory budget of a " + gibibytes + " GB heap",
                    execution.warnings().size() + " warnings",
                    execution.warnings().isEmpty());
        }
    }

    /** A ratio that has no target. */
    void note(String what, double measured) {
        lines.add(String.format(Locale.ROOT, "| %s | %,.1fx | no target |", what, measured));
    }

    void atLeast(String what, double measured, double least) {
        check(what, String.format(Locale.ROOT, "%,.1f against %,.1f", measured, least), measured >= least);
    }

    /** The cells of a table's row: each rival's spread and time. */
    static String cells(double[] spreads, List<? extends Timed<?>> runs) {
        return IntStream.range(0, spreads.length)
                .mapToObj(i -> String.format(
                        Locale.ROOT, "%,.1f (%,.0f ms)", spreads[i], runs.get(i).millis()))
                .collect(Collectors.joining(" | "));
    }

    /** Notes the others as skipped. */
    List<RealNetwork> present(RealNetwork... networks) {
        Stream.of(networks)
                .filter(network -> !network.isPresent())
                .forEach(network -> skip(
                        network.name(),
                        "INFLUENCE_DATA has no " + network.path().getFileName()));
        return Stream.of(networks).filter(RealNetwork::isPresent).toList();
    }

    void check(String what, String measured, boolean met) {
        lines.add("| " + what + " | " + measured + " | " + (met ? "met" : "MISSED") + " |");
        allMet &= met;
    }

    void skip(String what, String reason) {
        lines.add("| " + what + " | | skipped: " + reason + " |");
    }

    boolean allMet() {
        return allMet;
    }

    String table() {
        return "| Target | Measured | |\n|---|---|---|\n" + String.join("\n", lines);
    }

    private static String plain(double target) {
        return BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
    }
}
