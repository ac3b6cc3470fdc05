package org.temporalinfluence.launcher;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What {@code influence.learn.stats} says of a log.
 *
 * @param rows one for each rule, under the {@link #HEADINGS}; none if the log is too small
 */
record LearningSummary(String summary, List<List<String>> rows, String caveat) {
    static final List<String> HEADINGS =
            List.of("Probabilities", "Average precision", "Predicted followers", "True followers");

    static final String LEGEND = "The forecasts are for items that were set aside. A follower adopts after a neighbour."
            + " Average precision runs from 0 to 1, and says how well the followers were picked out.";

    /** Learns, and prints what came of it. */
    static LearningSummary of(AdoptionFile file, CypherRunner cypher, Printer printer) throws InterruptedException {
        Map<String, Object> fit = cypher.single("CALL influence.learn.stats('messages')\n"
                + "YIELD itemCount, adoptionCount, explainedAdoptions, validation, caveat, warnings");
        if ((long) fit.get("explainedAdoptions") == 0) {
            throw new BadInput(String.valueOf(((List<?>) fit.get("warnings")).get(0))).in(file.path());
        }
        LearningSummary validation = new LearningSummary(
                String.format(
                        Locale.ROOT,
                        "%,d adoptions of %,d items, of which %,d follow a neighbour's.",
                        (long) fit.get("adoptionCount"),
                        (long) fit.get("itemCount"),
                        (long) fit.get("explainedAdoptions")),
                fit.get("validation") instanceof Map<?, ?> rules ? rowsOf(rules) : List.of(),
                (String) fit.get("caveat"));
        validation.print(printer);
        printer.warnings(fit);
        return validation;
    }

    private static List<List<String>> rowsOf(Map<?, ?> rules) {
        Map<?, ?> constant = (Map<?, ?>) rules.get("bestConstant");
        return List.of(
                row("Learned", (Map<?, ?>) rules.get("learned")),
                row(String.format(Locale.ROOT, "Best constant, %.2g", (double) constant.get("probability")), constant),
                row("Weighted cascade", (Map<?, ?>) rules.get("weightedCascade")));
    }

    private static List<String> row(String rule, Map<?, ?> marks) {
        return List.of(
                rule,
                String.format(Locale.ROOT, "%.3f", (double) marks.get("averagePrecision")),
                String.format(Locale.ROOT, "%,.0f", (double) marks.get("predictedFollowers")),
                String.format(Locale.ROOT, "%,d", (long) marks.get("trueFollowers")));
    }

    private void print(Printer printer) {
        printer.print("%s", summary);
        if (!rows.isEmpty()) {
            String format = "%-22s  %17s  %19s  %14s";
            printer.print("%n" + format, HEADINGS.toArray());
            rows.forEach(row -> printer.print(format, row.toArray()));
            printer.print("%n%s", LEGEND);
        }
        printer.print("%s", caveat);
    }
}
