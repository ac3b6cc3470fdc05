package org.temporalinfluence.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Each target with what was measured. */
final class Scoreboard {
    private final List<String> lines = new ArrayList<>();
    private boolean allMet = true;

    void ratio(String what, double measured, double target) {
        check(
                what + ", at least " + (long) target + "x",
                String.format(Locale.ROOT, "%,.1fx", measured),
                measured >= target);
    }

    /** A ratio that has no target. */
    void note(String what, double measured) {
        lines.add(String.format(Locale.ROOT, "| %s | %,.1fx | no target |", what, measured));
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
}
