package org.temporalinfluence.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program behind {@code src/bench/run}. It fails if a target is missed. */
@Command(
        name = "src/bench/run",
        description = "Measures seed quality, speed and memory on the networks in $INFLUENCE_DATA.")
public final class Benchmarks implements Callable<Integer> {
    enum Part {
        PERSISTENCE,
        SPREAD,
        GDS,
        CLIFFS,
        SWEEP,
        TIME_CRITICAL,
        PRIORITY,
        CPSIR,
        FUTURE,
        CAMPAIGNS,
        LEARNING,
        PAPERS,
        FAULTS,
        PROJECTION,
        JOBS,
        LAUNCHER,
        THREADS,
        LOOPS,
        SCALE,
        LARGE_DATABASE,
        LARGE_LOG
    }

    private static final Set<Part> LARGE =
            EnumSet.of(Part.CLIFFS, Part.SWEEP, Part.SCALE, Part.LARGE_DATABASE, Part.LARGE_LOG);
    private static final long LARGE_HEAP_BYTES = 12L << 30;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Some of: ${COMPLETION-CANDIDATES}. Default: all.")
    Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(names = "--infpm", paramLabel = "BINARY", description = "A build of ZJU-DAILY/INFPM to compare with.")
    Path infpm;

    @Option(names = "--subsim", paramLabel = "BINARY", description = "A build of qtguo/subsim to compare with.")
    Path subsim;

    @Option(
            names = "--pacim",
            paramLabel = "BINARY",
            description = "A build of ucrparlay/Influence-Maximization to compare with.")
    Path pacIm;

    @Option(
            names = "--baseline",
            paramLabel = "JAR",
            description = "An earlier release, whose plain calls give the units of time.")
    Path baseline;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this text.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        for (Path binary : new Path[] {infpm, subsim, pacIm}) {
            if (binary != null && !Files.isExecutable(binary)) {
                System.err.println("A peer must be a program, but " + binary + " is none.");
                return CommandLine.ExitCode.USAGE;
            }
        }
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version() + "\n");
        Scoreboard scoreboard = new Scoreboard();
        for (Part part : parts) {
            if (LARGE.contains(part) && Runtime.getRuntime().maxMemory() < LARGE_HEAP_BYTES) {
                runInLargeHeap(part, scoreboard);
                continue;
            }
            switch (part) {
                case PERSISTENCE ->
                    new PersistenceBenchmark(infpm == null ? null : new InfpmPeer(infpm), scoreboard).run();
                case SPREAD ->
                    new SpreadBenchmark(
                                    subsim == null ? null : new SubsimPeer(subsim),
                                    pacIm == null ? null : new PacImPeer(pacIm),
                                    scoreboard)
                            .run();
                case CLIFFS -> new CliffsBenchmark(units(part), scoreboard).run();
                case SWEEP -> new SweepBenchmark(units(part), scoreboard).run();
                case PRIORITY -> new PriorityBenchmark(scoreboard).run();
                case CPSIR -> new CpsirBenchmark(scoreboard).run();
                case FUTURE -> new FutureBenchmark(scoreboard).run();
                case CAMPAIGNS -> new CampaignBenchmark(scoreboard).run();
                case LEARNING -> new LearningBenchmark(scoreboard).run();
                case LARGE_LOG -> new LargeLogBenchmark(scoreboard).run();
                case PAPERS -> {
                    new PersistencePaper(scoreboard).run();
                    new TimeCriticalPaper(scoreboard).run();
                    new PriorityPaper(scoreboard).run();
                    new FuturePaper(scoreboard).run();
                }
                case FAULTS -> new FaultsBenchmark(scoreboard).run();
                case PROJECTION -> new ProjectionBenchmark(scoreboard).run();
                case JOBS -> new JobCostBenchmark(scoreboard).run();
                case LAUNCHER -> new LauncherBenchmark(scoreboard).run();
                case THREADS -> new ThreadsBenchmark(scoreboard).run();
                case LOOPS -> InnerLoops.run();
                case SCALE -> {
                    new Resemblance(scoreboard).run();
                    new ScaleBenchmark(scoreboard).run();
                }
                case LARGE_DATABASE -> new LargeDatabaseBenchmark(scoreboard).run();
                case GDS -> new GdsBenchmark(scoreboard).run();
                case TIME_CRITICAL -> new TimeCriticalBenchmark(scoreboard).run();
            }
        }
        System.out.println("\n" + scoreboard.table());
        return scoreboard.allMet() ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    private Map<String, Double> units(Part part) throws IOException, InterruptedException {
        return baseline == null ? Map.of() : new Baseline(baseline).units(part);
    }

    /** The other parts must show that they fit a small heap, so this one gets a JVM of its own. */
    private void runInLargeHeap(Part part, Scoreboard scoreboard) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-XX:+UseG1GC",
                "-Xmx" + LARGE_HEAP_BYTES,
                "-Dinfluence.jar=" + System.getProperty("influence.jar"),
                "-cp",
                System.getProperty("java.class.path"),
                Benchmarks.class.getName(),
                "--only",
                part.name()));
        if (baseline != null) {
            command.add("--baseline=" + baseline);
        }
        int exit = new ProcessBuilder(command).inheritIO().start().waitFor();
        scoreboard.check("The targets of " + part, "in their own table above", exit == 0);
    }
}
