package org.temporalinfluence.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Message;
import org.temporalinfluence.launcher.database.CypherRunner;
import org.temporalinfluence.launcher.database.ScratchNeo4j;
import org.temporalinfluence.launcher.report.Findings;
import org.temporalinfluence.launcher.report.HtmlReport;
import org.temporalinfluence.launcher.report.Printer;
import org.temporalinfluence.launcher.report.SeedFormat;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.launcher.terminal.FlagNames;
import org.temporalinfluence.launcher.terminal.Terminal;
import picocli.CommandLine;

/** The program's entry. Results go to standard output, and progress and errors to standard error. */
public final class Launcher {
    private static final int BAD_INPUT = 1;

    private Launcher() {}

    public static void main(String[] arguments) throws InterruptedException {
        // The timeline is drawn in block characters, whatever the locale says.
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(arguments, out, err));
    }

    /** Returns the exit code. */
    static int run(String[] arguments, PrintStream out, PrintStream err) throws InterruptedException {
        Options options = new Options();
        CommandLine commandLine = new CommandLine(options)
                .setCommandName(System.getProperty("influence.command", "java -jar launcher.jar"))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        BadInput refusal;
        try {
            commandLine.parseArgs(arguments);
            IgnoredFlags.refuse(options, commandLine);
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
            refusal = e;
        } catch (InfluenceException e) {
            refusal = inTermsOfFlags(e.message(), options);
        } catch (IOException e) {
            refusal = new BadInput("Reading or writing failed: " + e.getMessage());
        }
        err.println(Terminal.printable(refusal.fileOr(options.file) + ": " + refusal.getMessage()));
        return BAD_INPUT;
    }

    private static BadInput inTermsOfFlags(Message message, Options options) {
        FlagNames flags = FlagNames.suiting(message);
        BadInput refusal = new BadInput(flags.restate(message));
        return flags == FlagNames.OF_ADOPTIONS && options.adoptions.file != null
                ? refusal.in(options.adoptions.file)
                : refusal;
    }

    private static void launch(Options options, PrintStream out, PrintStream err)
            throws IOException, InterruptedException {
        if (options.report != null) {
            new HtmlReport(options.report).check(options.file, options.campaign.nodes, options.adoptions.file);
        }
        Printer printer = new Printer(options.format == SeedFormat.TEXT ? out : err, new ArrayList<>());
        Inputs inputs = Inputs.read(options, printer, err);
        err.println("Starting a temporary Neo4j.");
        try (ScratchNeo4j neo4j = new ScratchNeo4j()) {
            inputs.storeIn(neo4j.database());
            if (options.serve) {
                Serving.run(neo4j, inputs, out);
            } else {
                Findings findings = new Solving(options, inputs, new CypherRunner(neo4j.database()), printer).run(err);
                out.print(options.format.render(findings));
            }
        }
    }
}
