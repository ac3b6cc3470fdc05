package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;

/**
 * The program behind {@code examples/run}. Results go to standard output, and progress and errors to standard error.
 */
public final class Launcher {
    private static final int BAD_INPUT = 1;

    private Launcher() {}

    public static void main(String[] arguments) throws InterruptedException {
        // The timeline is drawn in block characters, whatever the locale says.
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(arguments, out, err));
    }

    private static int run(String[] arguments, PrintStream out, PrintStream err) throws InterruptedException {
        Options options = new Options();
        CommandLine commandLine =
                new CommandLine(options).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        try {
            commandLine.parseArgs(arguments);
            options.refuseIgnoredFlags(commandLine);
            options.fillInDefaults();
            if (options.help) {
                commandLine.usage(out);
            } else {
                launch(options, out, err);
            }
            return CommandLine.ExitCode.OK;
        } catch (CommandLine.ParameterException e) {
            err.println(Terminal.printable(e.getMessage()) + ". See --help.");
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            return CommandLine.ExitCode.USAGE;
        } catch (BadInput e) {
            Path blamed = e.getMessage().startsWith(AdoptionFile.IN_ACTIONS) ? options.adoptions.file : options.file;
            err.println(Terminal.printable(e.fileOr(blamed)) + ": " + Options.inTermsOfFlags(e.getMessage()));
            return BAD_INPUT;
        } catch (IOException e) {
            err.println(Terminal.printable(options.file + ": Reading or writing failed: " + e.getMessage()));
            return BAD_INPUT;
        }
    }

    private static void launch(Options options, PrintStream out, PrintStream err)
            throws IOException, InterruptedException {
        if (options.report != null) {
            new HtmlReport(options.report).check(options.file, options.campaign.nodes, options.adoptions.file);
        }
        boolean needsTime = !options.serve && (options.needsTime() || learnsFromTimes(options, err));
        String givenFormat = options.timeFormat;
        Set<String> names = survey(options, needsTime, err);
        AdoptionFile adoptions = AdoptionFile.survey(options, givenFormat, names, err);
        Campaign campaign = Campaign.of(options.campaign, options.fileFlags.encoding, names, err);
        err.println("Starting a temporary Neo4j.");
        try (ScratchNeo4j neo4j = new ScratchNeo4j()) {
            GraphLoader loader = new GraphLoader(neo4j.database());
            boolean isTimed = loader.loadContacts(options.file, options.fileFlags, needsTime);
            if (adoptions != null) {
                loader.loadAdoptions(adoptions.path(), adoptions.flags());
            }
            campaign.storeIn(neo4j.database());
            if (options.serve) {
                Serving.run(neo4j, isTimed, adoptions, options, out);
                return;
            }
            CypherRunner cypher = new CypherRunner(neo4j.database());
            Printer printer = new Printer(options.format == SeedFormat.TEXT ? out : err, cypher, new ArrayList<>());
            Map<String, Object> projection = options.projectionKeys(needsTime);
            projection.put("nodeProperties", campaign.properties().isEmpty() ? null : campaign.properties());
            projection.put("actions", adoptions == null ? null : adoptions.keys(options));
            Map<String, Object> graph = project(projection, needsTime, cypher, printer);
            LearningSummary validation = adoptions == null ? null : LearningSummary.of(adoptions, cypher, printer);
            long seedCount = options.seedCount((long) graph.get("nodeCount"));
            Findings findings = options.solver == Options.Solver.PERSISTENCE
                    ? new PersistenceRun(options, campaign, seedCount, cypher, printer).run(graph)
                    : SpreadRun.run(options, campaign, seedCount, cypher, printer);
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
            out.print(options.format.render(findings));
        }
    }

    /**
     * Reads the file once before Neo4j starts, so that a bad one fails early and the spelling of its times is known.
     * Returns the names of its nodes.
     */
    private static Set<String> survey(Options options, boolean needsTime, PrintStream err) throws IOException {
        TimeSpellings spellings = new TimeSpellings("--time-format");
        Set<String> names = new LinkedHashSet<>();
        try (ContactFile file = new ContactFile(options.file, options.fileFlags, needsTime)) {
            boolean findsSpelling = options.timeFormat == null && file.isTimed() && (needsTime || options.serve);
            for (ContactFile.Row row = file.next(); row != null; row = file.next()) {
                names.add(row.source());
                names.add(row.target());
                if (findsSpelling) {
                    spellings.consider(row);
                }
            }
            options.timeFormat = findsSpelling ? spellings.pattern() : options.timeFormat;
            file.notes().forEach(note -> err.println(Terminal.printable(note)));
        }
        return names;
    }

    /**
     * A contact cannot have passed on what was adopted before it, so learning uses the contacts' times even if the solver
     * does not. A third column counts as one only if it plainly is, or a flag says so.
     */
    private static boolean learnsFromTimes(Options options, PrintStream err) throws IOException {
        if (options.adoptions.file == null) {
            return false;
        }
        try (ContactFile file = new ContactFile(options.file, options.fileFlags, false)) {
            ContactFile.Row first = file.next();
            boolean isPlain = options.snapshot != null
                    || file.namesItsTimes()
                    || (first != null && TimeSpellings.looksLikeTime(first.time()));
            if (file.isTimed() && !isPlain) {
                err.println(
                        "No column of the contacts is plainly a time, so they count as always there. --time-column names one.");
            }
            return isPlain;
        }
    }

    private static Map<String, Object> project(
            Map<String, Object> projection, boolean isTimed, CypherRunner cypher, Printer printer)
            throws InterruptedException {
        Map<String, Object> graph =
                cypher.single("CALL influence.graph.project('messages', " + cypher.literal(projection) + ")");
        printer.line(
                isTimed ? "%,d nodes, %,d messages, %,d snapshots." : "%,d nodes, %,d messages.",
                graph.get("nodeCount"),
                graph.get("relationshipCount"),
                graph.get("snapshotCount"));
        printer.warnings(graph);
        if ((long) graph.get("arcCount") == 0) {
            throw new BadInput("No valid row joins two different nodes, so there is no one to influence.");
        }
        return graph;
    }
}
