package org.temporalinfluence.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An earlier release, whose times for plain calls are the units of {@link CliffsBenchmark} and {@link SweepBenchmark}.
 */
record Baseline(Path jar) {
    private static final Pattern UNIT = Pattern.compile("(?m)^unit (.+) = ([\\d.]+)$");

    /** Times the units of one part with whatever jar this JVM has. */
    public static void main(String[] arguments) throws IOException {
        Map<String, Double> units = Benchmarks.Part.valueOf(arguments[0]) == Benchmarks.Part.SWEEP
                ? SweepBenchmark.timeUnits()
                : CliffsBenchmark.timeUnits();
        units.forEach((name, millis) -> System.out.printf(Locale.ROOT, "unit %s = %.1f%n", name, millis));
    }

    /** In milliseconds, from a JVM that has this jar in the place of ours. */
    Map<String, Double> units(Benchmarks.Part part) throws IOException, InterruptedException {
        String absolute = jar.toAbsolutePath().toString();
        String output = Peers.run(
                Path.of(ProcessHandle.current().info().command().orElseThrow()),
                Path.of("."),
                "-Xmx" + Runtime.getRuntime().maxMemory(),
                "-Dinfluence.jar=" + absolute,
                "-cp",
                System.getProperty("java.class.path").replace(System.getProperty("influence.jar"), absolute),
                Baseline.class.getName(),
                part.name());
        return UNIT.matcher(output)
                .results()
                .collect(Collectors.toMap(unit -> unit.group(1), unit -> Double.valueOf(unit.group(2))));
    }
}
