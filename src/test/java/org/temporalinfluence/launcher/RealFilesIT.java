package org.temporalinfluence.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temporalinfluence.launcher.terminal.FlagNames;
import picocli.CommandLine;

/** From a file as people publish it to its spread, through the launcher and Neo4j in this process. */
class RealFilesIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        From,To,Cc/Al <al@x.org>,"bo@x.org;/cy@x.org",di@x.org/BO@x.org,ed@x.org, | 5 nodes | al@x.org  5.0
        // ts u v/0 7 3/1 7 4                                           | 3 nodes | 7     3.0
        %%MatrixMarket matrix coordinate pattern symmetric/3 3 2/2 1/3 1 | undirected | 3.0
        % bip positive/5 5 2 1300000000/5 6 1 1300000001/6 5 1 1300000002 | 4 nodes | 5     3.0
        """)
    void oneSeedReachesWhatTheFileMeans(String lines, String firstLine, String seed) throws Exception {
        Run run = run(lines, "--solver", "spread", "--probability", "1", "--seeds", "1");

        assertThat(run.out().lines().findFirst().orElse(run.err()))
                .startsWith("Read ")
                .contains(firstLine);
        assertThat(run.out()).containsPattern("(?m)^   1  .*" + Pattern.quote(seed) + "$");
    }

    @Test
    void aSpreadsheetsDaysBecomeSnapshotsAndAnEmptyCellIsSkipped() throws Exception {
        Run run = run(
                "from,to,time/a,b,45323.9/,b,45323.9/a,c,45324.1",
                "--time-unit",
                "SPREADSHEET_DAYS",
                "--skip-invalid",
                "--coverage",
                "auto",
                "--report",
                folder.resolve("page.html").toString());

        assertThat(run.out())
                .as(run.err())
                .contains("3 nodes, 2 messages, 2 snapshots", "Timeline from 2024-02-01 to 2024-02-03");
        assertThat(run.err()).contains("Skipped 1 invalid row. Line 3 has no source");
        assertThat(folder.resolve("page.html"))
                .content()
                .contains(">2024-02-02</text>", "Persistence in snapshots against the number of seeds", "b 50%");
    }

    @Test
    void thePluginsRefusalsNameFlagsAndTheFileAtFault() throws Exception {
        String purchases = Files.writeString(folder.resolve("bought.csv"), "a,pen,2024-01-01\nb,pen,2024-01-02\n")
                .toString();

        Run ofContacts = run("a,b,2024-01-01", "--seeds", "0");
        Run ofAdoptions = run("a,b,2024-01-01", "--adoptions", purchases, "--max-delay", "3");

        assertThat(ofContacts.exitCode()).isOne();
        assertThat(ofContacts.err()).contains("contacts.txt: --seeds must be a whole number");
        assertThat(ofAdoptions.err()).contains("bought.csv: In --adoptions: --max-delay is a plain number");
    }

    @Test
    void everyFlagThatAMessageCouldNameExists() {
        Set<String> flags =
                new CommandLine(new Options()).getCommandSpec().optionsMap().keySet();

        assertThat(Stream.of(FlagNames.values()).flatMap(names -> names.flags().stream()))
                .isNotEmpty()
                .isSubsetOf(flags);
    }

    private Run run(String lines, String... flags) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("contacts.txt"), lines.replaceAll("(?<!^|^/)/", "\n"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Launcher.run(
                Stream.concat(Stream.of(file.toString()), Stream.of(flags)).toArray(String[]::new),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Run(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
