package org.temporalinfluence.launcher;

import java.io.PrintStream;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the parts of a result that all solvers share, and keeps its sentences as {@code remarks}. */
record Printer(PrintStream out, CypherRunner cypher, List<String> remarks) {
    private static final int MOST_POINTS = 10;

    /** With the decimals that it has, up to six. */
    static String amount(double amount) {
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(amount);
    }

    void seeds(Map<String, Object> result, Campaign campaign, String scoreHeading, String scoreFormat) {
        List<Double> costs = Findings.costsOf(result, campaign);
        String costColumn = costs == null ? "%s" : "%10s  ";
        List<?> names = (List<?>) result.get("names");
        List<?> scores = (List<?>) result.get("scores");
        int width = Math.max(
                4,
                names.stream().mapToInt(name -> name.toString().length()).max().orElse(0));
        print("%nRank  %-" + width + "s  " + costColumn + "%s", "Seed", costs == null ? "" : "Cost", scoreHeading);
        for (int i = 0; i < names.size(); i++) {
            print(
                    "%4d  %-" + width + "s  " + costColumn + scoreFormat,
                    i + 1,
                    Terminal.printable(names.get(i)),
                    costs == null ? "" : amount(costs.get(i)),
                    scores.get(i));
        }
    }

    /** At evenly spaced points, the last among them. */
    void curve(String pointHeading, String valueHeading, List<?> values) {
        print("%n%10s  %s", pointHeading, valueHeading);
        int stride = Math.max(1, (values.size() + MOST_POINTS - 2) / MOST_POINTS);
        for (int point = (values.size() - 1) % stride; point < values.size(); point += stride) {
            print("%10d  %,.1f", point, values.get(point));
        }
    }

    void warnings(Map<String, Object> row) {
        for (Object warning : (List<?>) row.get("warnings")) {
            String text = "Warning: " + Options.inTermsOfFlags(cypher.inTermsOfTheFile(warning.toString()));
            // Every call that uses a fit repeats its warnings.
            if (!remarks.contains(text)) {
                line("%s", text);
            }
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its values come untyped from Cypher.
    void line(String format, Object... values) {
        print(format, values);
        remarks.add(String.format(Locale.ROOT, format, values).strip());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The width of a column is part of some formats.
    void print(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
