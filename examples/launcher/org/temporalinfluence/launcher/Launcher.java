package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import picocli.CommandLine;

/** The program behind {@code examples/run}. Results go to standard output, and progress and errors to standard error. */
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
            if (options.help) {
                commandLine.usage(out);
            } else {
                solve(options, out, err);
            }
            return CommandLine.ExitCode.OK;
        } catch (CommandLine.ParameterException e) {
            err.println(Terminal.printable(e.getMessage()) + ". See --help.");
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            return CommandLine.ExitCode.USAGE;
        } catch (BadInput e) {
            err.println(Terminal.printable(options.file) + ": " + Options.inTermsOfFlags(e.getMessage()));
            return BAD_INPUT;
        } catch (IOException e) {
            err.println(Terminal.printable(options.file + ": It could not be read to its end: " + e.getMessage()));
            return BAD_INPUT;
        }
    }

    private static void solve(Options options, PrintStream out, PrintStream err)
            throws IOException, InterruptedException {
        // Most bad files show it in their first row, which is quicker to read than Neo4j is to start.
        try (ContactFile file = new ContactFile(options.file, options.needsTime())) {
            file.next();
        }
        err.println("Starting a temporary Neo4j.");
        try (ScratchNeo4j neo4j = new ScratchNeo4j()) {
            GraphLoader.load(options.file, options.needsTime(), neo4j.database());
            CypherRunner cypher = new CypherRunner(neo4j.database());
            projectAndSolve(options, cypher, new Printer(out, cypher));
        }
    }

    private static void projectAndSolve(Options options, CypherRunner cypher, Printer printer)
            throws InterruptedException {
        Map<String, Object> graph = cypher.single(
                "CALL influence.graph.project('messages', " + cypher.literal(options.projectionKeys()) + ")");
        printer.line(
                options.needsTime() ? "%,d nodes, %,d messages, %,d snapshots." : "%,d nodes, %,d messages.",
                graph.get("nodeCount"),
                graph.get("relationshipCount"),
                graph.get("snapshotCount"));
        printer.warnings(graph);
        if ((long) graph.get("arcCount") == 0) {
            throw new BadInput("No valid row joins two different nodes, so there is no one to influence.");
        }
        long seedCount = options.seedCount((long) graph.get("nodeCount"));
        if (options.solver == Options.Solver.PERSISTENCE) {
            new PersistenceRun(options, seedCount, cypher, printer).run(graph);
        } else {
            SpreadRun.run(options, seedCount, cypher, printer);
        }
        printer.line("%nThe Cypher that ran:%n%n%s", String.join("\n\n", cypher.transcript()));
    }
}
