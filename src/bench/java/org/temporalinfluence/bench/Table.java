package org.temporalinfluence.bench;

import java.util.Locale;

/** Prints a Markdown table row by row, so that a long run shows its progress. */
final class Table {
    private Table() {}

    static void head(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
    }

    /** The {@code format} has the bars between the cells. */
    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    /** By how many percent the one exceeds the other. */
    static double lead(double one, double other) {
        return 100 * (one / other - 1);
    }
}
