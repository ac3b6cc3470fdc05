package org.temporalinfluence.launcher.report;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/** One page that needs nothing else to open: no script, font or network. */
public record HtmlReport(Path destination) {
    private static final String PAGE = """
   <!DOCTYPE html>
   <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
   <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
   <title>%1$s</title><style>
   body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; max-width: 720px; margin: 2em auto; padding: 0 1em }
   h1 { font-size: 1.5em } h2 { font-size: 1.1em; margin-top: 2em } figure { margin: 0 }
   table { border-collapse: collapse } th, td { padding: .2em 1em; border-bottom: 1px solid #dde2e8; text-align: right }
   .seeds :is(th, td):nth-child(2), .rules :is(th, td):first-child { text-align: left; overflow-wrap: anywhere }
   pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f6f8; padding: 1em; font-size: 13px }
   text { font-size: 12px; fill: #566070 } .grid { stroke: #dde2e8 }
   polyline { fill: none; stroke: currentColor; stroke-width: 2.5; stroke-linejoin: round; stroke-linecap: round }
   .line0 { color: #0b62c4 } .line1 { color: #b85c00; stroke-dasharray: 6 6 }
   figcaption span { margin-right: 2em } figcaption span::before { content: "\\2501  " }
   .reach path { fill: none; stroke: #b6bfca } .reach circle { fill: currentColor } .reach text { fill: #1c2430 }
            .reach .line1 text { font-weight: 600 } .reach + figcaption { color: #566070; font-size: 13px }
            </style></head><body>
   <h1>%1$s</h1>
   <h2>Seeds</h2>
   <table class="seeds"><tr><th>Rank</th><th>Seed</th><th>%3$s</th>%7$s</tr>
   %4$s</table>
            <h2>Result</h2>
            %2$s
            %8$s
   %5$s
   <h2>The Cypher that ran</h2><pre>%6$s</pre>
   </body></html>
   """;

    /** Fails before any work is done. */
    public void check(@Nullable Path... inputs) throws IOException {
        Path folder = destination.toAbsolutePath().getParent();
        if (folder == null
                || Files.isDirectory(destination)
                || !Files.isDirectory(folder)
                || !Files.isWritable(folder)) {
            throw new BadInput(
                    "--report " + destination + " must be a file in a folder that exists and can be written to.");
        }
        for (Path input : inputs) {
            if (input != null
                    && Files.exists(destination)
                    && Files.exists(input)
                    && Files.isSameFile(destination, input)) {
                throw new BadInput("--report would overwrite this file. Give it another name.").in(input);
            }
        }
    }

    /** An earlier report stays whole until the new one is. The {@code validation} is null without a log. */
    public void write(
            String title,
            List<String> remarks,
            @Nullable LearningSummary validation,
            Findings findings,
            List<String> queries)
            throws IOException {
        String rows = IntStream.range(0, findings.names().size())
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "<tr><td>%d</td><td>%s</td><td>%,.1f</td>%s</tr>%n",
                        i + 1,
                        escapeHtml4(findings.names().get(i)),
                        findings.scores().get(i),
                        findings.costs() == null
                                ? ""
                                : "<td>" + Terminal.amount(findings.costs().get(i)) + "</td>"))
                .collect(Collectors.joining());
        String page = PAGE.formatted(
                escapeHtml4(title),
                remarks.stream()
                        .map(remark -> "<p>" + escapeHtml4(remark) + "</p>")
                        .collect(Collectors.joining("\n")),
                escapeHtml4(findings.scoreHeading()),
                rows,
                findings.charts().stream().map(SvgChart::figure).collect(Collectors.joining("\n"))
                        + ReachPicture.figure(findings),
                escapeHtml4(String.join("\n\n", queries)),
                findings.costs() == null ? "" : "<th>Cost</th>",
                validation == null ? "" : section(validation));
        Path draft = destination.resolveSibling(
                destination.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.move(Files.writeString(draft, page), destination, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String section(LearningSummary validation) {
        String table = validation.rows().isEmpty()
                ? ""
                : "<table class=\"rules\">" + row("th", LearningSummary.HEADINGS)
                        + validation.rows().stream()
                                .map(cells -> row("td", cells))
                                .collect(Collectors.joining()) + "</table><p>" + LearningSummary.LEGEND + "</p>";
        return "<h2>Validation: how well the probabilities forecast</h2><p>" + escapeHtml4(validation.summary())
                + "</p>" + table + "<p>" + escapeHtml4(validation.caveat()) + "</p>";
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + escapeHtml4(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
