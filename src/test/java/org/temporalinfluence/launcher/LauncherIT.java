package org.temporalinfluence.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code examples/run} as a user starts it, where Neo4j has only the packaged jar to load the plugin from. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a Bash script")
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void theSamplePrintsWhatTheReadmeShows() throws Exception {
        Run run = run();
        String readme = Files.readString(Path.of("README.md"));
        int start = readme.indexOf("```text\n") + "```text\n".length();

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .startsWith(readme.substring(start, readme.indexOf("```", start)))
                .contains("CALL influence.persistence.write(");
    }

    @Test
    void aBadTimeIsNamedByLineAndFlag() throws Exception {
        Path file = Files.writeString(folder.resolve("my messages.csv"), "a,b,2024-01-01\na,b,02/01/2024\n");
        Run run = run(file.toString());

        assertThat(run.exitCode()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains("Line 2", "'02/01/2024'", "--time-format")
                .doesNotContain("Exception");
    }

    @Test
    void flagsAndNamesStayText() throws Exception {
        Path file = Files.writeString(folder.resolve("odd.csv"), "`a'}),b,1 of 01/2024\n`a'}),c,2 of 01/2024\n");
        Run run = run(file.toString(), "--time-format", "d 'of' MM/yyyy");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("1  `a'})  2", "coverage of 0.66", "timeFormat: $timeFormat");
    }

    @Test
    void spreadTakesPairsWithoutTimes() throws Exception {
        Run run =
                run(Files.writeString(folder.resolve("pairs.txt"), "a b\nb c\n").toString(), "--solver", "spread");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("1  a     3.0", "They reach 3.0 nodes", "CALL influence.spread.write(");
        assertThat(run("--solver", "spread", "--coverage", "0.1").err()).contains("--coverage");
    }

    @Test
    void timeCriticalPrintsItsCurveAndAsksForADeadline() throws Exception {
        String file = Files.writeString(folder.resolve("pairs.txt"), "a b\nb c\nc d\n")
                .toString();
        Run run = run(file, "--solver", "timeCritical", "--deadline", "2", "--meeting-probability", "1");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("They reach 3.0 nodes", "1  2.0\n", "2  3.0\n", "CALL influence.timeCritical.write(");
        assertThat(run(file, "--solver", "timecritical").err()).contains("--deadline is required");
    }

    @Test
    void priorityTakesAGroupByName() throws Exception {
        String file = Files.writeString(folder.resolve("pairs.txt"), "a b\nb c\nc d\nx o'y\n")
                .toString();

        Run run = run(
                file,
                "--solver",
                "priority",
                "--priority-nodes",
                "o'y",
                "--algorithm",
                "SAR",
                "--gamma",
                "0",
                "--realizations",
                "3");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("Of the 1 priority nodes they reach 1.0", "threshold of 1 is met", "in each of 3 worlds");
        assertThat(run(file, "--solver", "priority", "--priority-nodes", "a,z").err())
                .contains("'z', who is in no row");
    }

    @Test
    void cpsirFollowsTheOrderOfContacts() throws Exception {
        String file = Files.writeString(folder.resolve("rounds.txt"), "a b 0\nb c 2\nc d 1\n")
                .toString();

        Run run = run(
                file,
                "--solver",
                "cpsir",
                "--snapshot",
                "1",
                "--active-window",
                "2",
                "--probability",
                "1",
                "--reinforcement",
                "99",
                "--snapshot-fraction",
                "1");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("They reach 3.0 nodes", "Ever woken", "Able to send", "CALL influence.cpsir.write(");
    }

    @Test
    void futureSaysThatItIsAForecastAndCanTestIt() throws Exception {
        Run run = run("--solver", "future", "--snapshot", "P1W", "--folds", "2");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("from 2024-02-26 to 2024-03-04, not for what will really happen", "In the last 2 snapshots");
    }

    @Test
    void namesStayTextInTheReportAndInEveryFormat() throws Exception {
        String file = Files.writeString(
                        folder.resolve("odd.csv"), "<script>,a,13/01/2024\n=1+1,b,14/01/2024 9:30\n`x,c,15/01/2024\n")
                .toString();

        Run csv = run(file, "--solver", "spread", "--seeds", "3", "--format", "csv", "--report", "out.html");
        Run json = run(
                file,
                "--seeds",
                "3",
                "--min-duration",
                "1",
                "--coverage",
                "0.6",
                "--format",
                "json",
                "--report",
                "timeline.html");

        assertThat(csv.out())
                .as(csv.err())
                .hasLineCount(4)
                .startsWith("rank,node,score\n1,")
                .contains(",<script>,2.0\n", ",'=1+1,2.0\n", ",`x,2.0\n");
        assertThat(new ObjectMapper().readTree(json.out()).findValuesAsText("node"))
                .as(json.err())
                .containsExactlyInAnyOrder("<script>", "=1+1", "`x");
        assertThat(Files.readString(folder.resolve("out.html")))
                .contains("&lt;script&gt;", "DEGREE", "<polyline", "Whom the seeds reach")
                .doesNotContain("<script", "http:", "https:");
        assertThat(Files.readString(folder.resolve("timeline.html")))
                .contains("Needed to pass", "against the number of seeds");
        assertThat(run(file, "--report", file).err()).contains("overwrite");
    }

    @Test
    void purchasesAreLearnedFromAndTheReportShowsTheCheck() throws Exception {
        String purchases =
                Path.of("examples/sample-purchases.csv").toAbsolutePath().toString();

        Run run = run("--adoptions", purchases, "--solver", "spread", "--report", "out.html");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("1,132 adoptions", "shared taste", "propagationProbability: 'LEARNED'");
        String[] learned = run.out()
                .lines()
                .filter(line -> line.startsWith("Learned  "))
                .findFirst()
                .orElseThrow()
                .split(" +", 0);
        assertThat(Files.readString(folder.resolve("out.html")))
                .containsSubsequence(learned)
                .contains("Best constant", "shared taste");
    }

    @Test
    void theJarHoldsNothingThatCouldClashWithAnotherPlugin() throws IOException {
        try (JarFile jar = new JarFile(System.getProperty("influence.jar"))) {
            assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .contains("META-INF/LICENSE")
                    .allMatch(name -> name.startsWith("org/temporalinfluence/") || name.startsWith("META-INF/"))
                    .noneMatch(name -> name.contains("/launcher/") || name.contains("/bench/"));
        }
    }

    private Run run(String... arguments) throws IOException, InterruptedException {
        return Run.of(folder, List.of(arguments));
    }
}
