package org.temporalinfluence.launcher.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;

/** What goes to standard output. */
public enum SeedFormat {
    TEXT,
    CSV,
    JSON;

    /** A spreadsheet would run these. A negative number is harmless. */
    private static final Pattern FORMULA = Pattern.compile("(?s)(?!-\\d+$)[=+\\-@\\t\\r].*");

    /** The seeds for another program. Text is printed as the run goes, so nothing is left of it. */
    public String render(Findings findings) throws IOException {
        return switch (this) {
            case TEXT -> "";
            case CSV -> csv(findings);
            case JSON -> json(findings);
        };
    }

    private static String csv(Findings findings) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            int columns = findings.costs() == null ? 3 : 4;
            csv.writeRecord(List.of("rank", "node", "score", "cost").subList(0, columns));
            for (int i = 0; i < findings.names().size(); i++) {
                String name = findings.names().get(i);
                csv.writeRecord(List.of(
                                String.valueOf(i + 1),
                                FORMULA.matcher(name).matches() ? "'" + name : name,
                                String.valueOf(findings.scores().get(i)),
                                findings.costs() == null
                                        ? ""
                                        : String.valueOf(findings.costs().get(i)))
                        .subList(0, columns));
            }
        }
        return text.toString();
    }

    private static String json(Findings findings) {
        var seeds = new ObjectMapper().createArrayNode();
        for (int i = 0; i < findings.names().size(); i++) {
            var seed = seeds.addObject()
                    .put("rank", i + 1)
                    .put("node", findings.names().get(i))
                    .put("score", findings.scores().get(i));
            if (findings.costs() != null) {
                seed.put("cost", findings.costs().get(i));
            }
        }
        return seeds.toPrettyString() + "\n";
    }
}
