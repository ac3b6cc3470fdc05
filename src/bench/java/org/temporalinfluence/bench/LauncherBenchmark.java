package org.temporalinfluence.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.neo4j.io.fs.FileUtils;
import org.temporalinfluence.launcher.database.Neo4jServer;

/** Whole runs of the launcher, each in a process of its own: its start, and how it grows with the file. */
record LauncherBenchmark(Scoreboard scoreboard) {
    private static final int SMALL = 500_000;
    private static final int LARGE = 5_000_000;
    private static final int ROWS_PER_NODE = 50;
    private static final int STARTS = 5;
    private static final long FIRST_SECOND = 1_704_067_200;
    private static final long SECONDS = Duration.ofDays(100).toSeconds();
    private static final Path HOME = Path.of(System.getProperty("influence.launcher", ""));

    private enum Shape {
        NUMBERS,
        MAIL
    }

    private record Cost(double seconds, double megabytes) {}

    void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("launcher-benchmark");
        try {
            measure(List.of(HOME.resolve("prepare").toString()), 0);
            start();
            Table.head("File", "Rows", "Time", "Peak memory");
            for (Shape shape : Shape.values()) {
                Cost small = solve(shape, SMALL, folder);
                Cost large = solve(shape, LARGE, folder);
                scoreboard.atMost(
                        "The launcher's time for ten times the rows, " + shape, large.seconds() / small.seconds(), 12);
                scoreboard.atMost(
                        "The launcher's memory for ten times the rows, " + shape,
                        large.megabytes() / small.megabytes(),
                        10);
            }
            Cost refusal = measure(
                    influence(Files.writeString(folder.resolve("line"), "x".repeat(200_000_000))
                            .toString()),
                    1);
            Table.row("One line of 200 MB, refused | 1 | %.1f s | %,.0f MB", refusal.seconds(), refusal.megabytes());
        } finally {
            FileUtils.deleteDirectory(folder);
        }
    }

    private void start() throws IOException, InterruptedException {
        double[] plain = new double[STARTS];
        double[] prepared = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            plain[i] = measure(
                            List.of(
                                    Neo4jServer.java(),
                                    "-jar",
                                    HOME.resolve("launcher.jar").toString()),
                            0)
                    .seconds();
            prepared[i] = measure(influence(), 0).seconds();
        }
        Arrays.sort(plain);
        Arrays.sort(prepared);
        scoreboard.atMost(
                String.format(
                        Locale.ROOT,
                        "The sample once prepared (%.1f s) against java -jar (%.1f s)",
                        prepared[STARTS / 2],
                        plain[STARTS / 2]),
                prepared[STARTS / 2] / plain[STARTS / 2],
                0.6);
    }

    private static Cost solve(Shape shape, int rows, Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("contacts.csv");
        SplittableRandom random = new SplittableRandom(rows);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(shape == Shape.MAIL ? "From,To,Subject,Date\n" : "");
            for (int row = 0; row < rows; row++) {
                int source = node(rows, random);
                int target = node(rows, random);
                long second = FIRST_SECOND + SECONDS * row / rows;
                out.write(
                        shape == Shape.NUMBERS
                                ? source + "," + target + "," + random.nextInt(5) + "," + second + "\n"
                                : "\"Doe, U" + source + " <u" + source + "@example.org>\",u" + target + "@example.org"
                                        + (row % 10 == 0 ? ";u" + node(rows, random) + "@example.org" : "")
                                        + ",\"Re: plans,\nagain\"," + Instant.ofEpochSecond(second) + "\n");
            }
        }
        Cost cost = measure(influence(file.toString()), 0);
        Table.row("%s | %,d | %.1f s | %,.0f MB", shape, rows, cost.seconds(), cost.megabytes());
        return cost;
    }

    /** A few nodes have many of the contacts, as in real logs. */
    private static int node(int rows, SplittableRandom random) {
        return (int) (Math.pow(random.nextDouble(), 3) * rows / ROWS_PER_NODE);
    }

    private static List<String> influence(String... arguments) {
        return Stream.concat(Stream.of(HOME.resolve("influence").toString()), Stream.of(arguments))
                .toList();
    }

    private static Cost measure(List<String> command, int expectedExit) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("JAVA_OPTS");
        long start = System.nanoTime();
        Process process = builder.start();
        double megabytes = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            megabytes = Math.max(megabytes, residentMegabytes(process));
        }
        if (process.exitValue() != expectedExit) {
            throw new IOException(command + " ended with the exit code " + process.exitValue() + ".");
        }
        return new Cost((System.nanoTime() - start) / 1e9, megabytes);
    }

    /** By Linux's count, and 0 once the process has ended. */
    private static double residentMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
