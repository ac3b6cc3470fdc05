package org.temporalinfluence.launcher.report;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.Message;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.terminal.FlagNames;
import org.temporalinfluence.launcher.terminal.Terminal;

/** Prints the parts of a result that all solvers share, and keeps its sentences as {@code remarks}. */
public record Printer(PrintStream out, List<String> remarks) {
    private static final int MOST_POINTS = 10;

    /** The {@code costs} are null if nodes have none. */
    public void seeds(
            List<String> names,
            List<Double> scores,
            @Nullable List<Double> costs,
            String scoreHeading,
            String scoreFormat) {
        String costColumn = costs == null ? "%s" : "%10s  ";
        int width = Math.max(4, names.stream().mapToInt(String::length).max().orElse(0));
        print("%nRank  %-" + width + "s  " + costColumn + "%s", "Seed", costs == null ? "" : "Cost", scoreHeading);
        for (int i = 0; i < names.size(); i++) {
            print(
                    "%4d  %-" + width + "s  " + costColumn + scoreFormat,
                    i + 1,
                    Terminal.printable(names.get(i)),
                    costs == null ? "" : Terminal.amount(costs.get(i)),
                    scores.get(i));
        }
    }

    /** Each line at evenly spaced points, the last among them. */
    public void curves(Chart chart) {
        String label = "%"
                + Math.max(
                        10,
                        chart.pointLabels().stream()
                                .mapToInt(String::length)
                                .max()
                                .orElse(0)) + "s  ";
        chart.lines().forEach((name, line) -> {
            List<Double> values = line.values();
            print("%n" + label + "%s", chart.pointHeading(), name);
            int stride = Math.max(1, (values.size() + MOST_POINTS - 2) / MOST_POINTS);
            for (int point = Math.max(0, values.size() - 1) % stride; point < values.size(); point += stride) {
                print(label + "%,.1f", chart.labelOf(point), values.get(point));
            }
        });
    }

    public void warnings(ResultRow row) {
        for (String warning : row.texts("warnings")) {
            Message message = Message.of(warning);
            String text =
                    "Warning: " + Terminal.printable(FlagNames.suiting(message).restate(message));
            // Every call that uses a fit repeats its warnings.
            if (!remarks.contains(text)) {
                line("%s", text);
            }
        }
    }

    /** A sentence that the report has too. */
    @SuppressWarnings("AnnotateFormatMethod") // Some formats depend on the flags.
    public void line(String format, Object... values) {
        print(format, values);
        remarks.add(String.format(Locale.ROOT, format, values).strip());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The width of a column is part of some formats.
    public void print(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
