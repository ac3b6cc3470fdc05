package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ResultRow;
import org.temporalinfluence.launcher.report.Findings;
import org.temporalinfluence.launcher.report.HtmlReport;
import org.temporalinfluence.launcher.report.LearningSummary;
import org.temporalinfluence.launcher.report.Printer;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.Terminal;

/** One run on the stored files: projects them, has the solver write its seeds, and reports. */
record Solving(Options options, Inputs inputs, CypherRunner cypher, Printer printer) {
    /** Tuning: the picture picks its few dozen nodes from so many of the likeliest. */
    private static final int MOST_REACHED = 2000;

    Findings run(PrintStream err) throws IOException {
        ResultRow graph = project();
        AdoptionFile adoptions = inputs.adoptions();
        LearningSummary validation = adoptions == null ? null : LearningSummary.of(adoptions.path(), cypher, printer);
        Findings findings = options.solver == Options.Solver.PERSISTENCE
                ? new PersistenceRun(this, graph).run()
                : SpreadRun.run(this, graph);
        printer.print("%nThe Cypher that ran:%n%n%s", String.join("\n\n", cypher.transcript()));
        if (options.report != null) {
            new HtmlReport(options.report)
                    .write(
                            "Seeds in " + options.file.getFileName() + " by " + options.solver,
                            printer.remarks(),
                            validation,
                            findings,
                            cypher.transcript());
            err.println("Wrote " + Terminal.printable(options.report) + ".");
        }
        return findings;
    }

    CampaignTerms campaign() {
        return inputs.campaign();
    }

    /** When each snapshot starts. */
    List<String> snapshotStarts() {
        return Terminal.times(
                cypher.single("CALL influence.graph.snapshots('messages') YIELD from RETURN collect(from) AS starts")
                        .list("starts"));
    }

    /** Whom the written seeds reach under these keys. Only a report needs that. */
    List<Findings.ReachedNode> reached(CallKeys ofModel, List<String> seeds) {
        if (options.report == null || seeds.isEmpty()) {
            return List.of();
        }
        return cypher
                .rows(cypher.call(
                                options.solver + ".reach",
                                new CallKeys().set("seeds", "Seed").setAll(ofModel))
                        + "\nYIELD node, probability, via RETURN node.name AS name, probability, via.name AS via LIMIT "
                        + (seeds.size() + MOST_REACHED))
                .stream()
                .map(row -> new Findings.ReachedNode(
                        row.value("name").toString(),
                        row.number("probability"),
                        row.optional("via", String.class).orElse(null)))
                .toList();
    }

    private ResultRow project() {
        ResultRow graph = cypher.single(cypher.call("graph.project", inputs.projectionKeys(options.fileFlags)));
        printer.line(
                "%s, %s%s.",
                Terminal.count(graph.whole("nodeCount"), "node"),
                Terminal.count(graph.whole("relationshipCount"), "message"),
                inputs.usesTime() ? ", " + Terminal.count(graph.whole("snapshotCount"), "snapshot") : "");
        printer.warnings(graph);
        if (graph.whole("arcCount") == 0) {
            throw new BadInput("No valid row joins two different nodes, so there is no one to influence.");
        }
        return graph;
    }
}
