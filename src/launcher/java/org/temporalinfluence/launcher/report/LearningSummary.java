package org.temporalinfluence.launcher.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.temporalinfluence.Message;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.FlagNames;
import org.temporalinfluence.launcher.terminal.Terminal;

/**
 * What {@code influence.learn.stats} says of a log.
 *
 * @param rows one for each rule, under the {@link #HEADINGS}; none if the log is too small
 */
public record LearningSummary(String summary, List<List<String>> rows, String caveat) {
    static final List<String> HEADINGS =
            List.of("Probabilities", "Average precision", "Predicted followers", "True followers");
    static final String LEGEND = "The forecasts are for items that were set aside. A follower adopts after a neighbour."
            + " Average precision runs from 0 to 1, and says how well the followers were picked out.";

    /** Learns from the log in this file, and prints what came of it. */
    public static LearningSummary of(Path file, CypherRunner cypher, Printer printer) {
        ResultRow fit = cypher.single("CALL influence.learn.stats('messages')\n"
                + "YIELD itemCount, adoptionCount, explainedAdoptions, validation, caveat, warnings");
        if (fit.whole("explainedAdoptions") == 0) {
            throw new BadInput(FlagNames.OF_ADOPTIONS.restate(
                            Message.of(fit.texts("warnings").get(0))))
                    .in(file);
        }
        LearningSummary validation = new LearningSummary(
                String.format(
                        Locale.ROOT,
                        "%s of %s, of which %,d follow%s a neighbour's.",
                        Terminal.count(fit.whole("adoptionCount"), "adoption"),
                        Terminal.count(fit.whole("itemCount"), "item"),
                        fit.whole("explainedAdoptions"),
                        fit.whole("explainedAdoptions") == 1 ? "s" : ""),
                fit.optional("validation", Object.class).isPresent() ? rowsOf(fit.nested("validation")) : List.of(),
                fit.value("caveat").toString());
        validation.print(printer);
        printer.warnings(fit);
        return validation;
    }

    private static List<List<String>> rowsOf(ResultRow rules) {
        ResultRow constant = rules.nested("bestConstant");
        return List.of(
                row("Learned", rules.nested("learned")),
                row(String.format(Locale.ROOT, "Best constant, %.2g", constant.number("probability")), constant),
                row("Weighted cascade", rules.nested("weightedCascade")));
    }

    private static List<String> row(String rule, ResultRow marks) {
        return List.of(
                rule,
                String.format(Locale.ROOT, "%.3f", marks.number("averagePrecision")),
                String.format(Locale.ROOT, "%,.0f", marks.number("predictedFollowers")),
                String.format(Locale.ROOT, "%,d", marks.whole("trueFollowers")));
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
