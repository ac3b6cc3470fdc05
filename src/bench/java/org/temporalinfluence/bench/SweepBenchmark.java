package org.temporalinfluence.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * Looks for cliffs: every solver and mode, on a sparse, a dense and a long network, on the core. A call that takes
 * more than a second is made again with a time limit.
 *
 * @param units each solver's plain call on each network in the {@link Baseline}. Without one, our own serve.
 */
record SweepBenchmark(Map<String, Double> units, Scoreboard scoreboard) {
    private static final double MOST_UNITS = 10;
    private static final double MOST_OVERRUN_MILLIS = 1000;

    // A time limit is this share of the call's time, but no more than the next.
    private static final double LIMIT_SHARE = 0.4;
    private static final double LONGEST_LIMIT_MILLIS = 2000;

    /** A plain call that is quicker than this is repeated, to have it warm. */
    private static final double WARM_UP_MILLIS = 5000;

    /** A new one for each call, so that none finds the forecast of an earlier one. */
    private static final AtomicLong RANDOM_SEED = new AtomicLong();

    private enum Network {
        SPARSE,
        DENSE,
        LONG;

        boolean isPresent() {
            return this == DENSE ? Congress.isPresent() : real().isPresent();
        }

        /** MathOverflow by week, congress-bills in 64 half-years, and email-Eu by day. */
        TemporalGraph graph() throws IOException {
            return this == DENSE
                    ? new Congress().graph(64)
                    : real().cutEvery((this == SPARSE ? 7 : 1) * GeneratedNetwork.SECONDS_PER_DAY)
                            .contacts()
                            .graph();
        }

        private RealNetwork real() {
            return this == SPARSE ? RealNetwork.MATH_OVERFLOW : RealNetwork.EMAIL_EU;
        }
    }

    static Map<String, Double> timeUnits() throws IOException {
        Map<String, Double> units = new HashMap<>();
        for (Network network :
                Stream.of(Network.values()).filter(Network::isPresent).toList()) {
            TemporalGraph graph = network.graph();
            for (SweepCell.Question question : SweepCell.Question.values()) {
                units.put(
                        network + " " + question,
                        warmMillis(SweepCell.plain(question).on(graph)));
            }
        }
        return units;
    }

    void run() throws IOException {
        Table.head("Network", "Call", "Time", "Units", "Past its time limit");
        int turn = 0;
        for (Network network : Network.values()) {
            if (!network.isPresent()) {
                scoreboard.skip("The sweep on the network " + network, "INFLUENCE_DATA lacks its file");
                continue;
            }
            TemporalGraph graph = network.graph();
            // So that a solver's turns on the networks differ by an odd number.
            turn++;
            // As for a named projection.
            MemoryBudget.OF_THIS_JVM.models().keepModelsOf(graph);
            for (SweepCell.Question question : SweepCell.Question.values()) {
                sweep(network, graph, question, turn++);
            }
        }
    }

    private void sweep(Network network, TemporalGraph graph, SweepCell.Question question, int turn) {
        double plain = warmMillis(SweepCell.plain(question).on(graph));
        double unit = units.getOrDefault(network + " " + question, plain);
        double slowest = 0;
        double latest = 0;
        for (SweepCell cell : SweepCell.of(question, turn)) {
            ObjLongConsumer<Execution> call = cell.on(graph);
            double millis = cell.equals(SweepCell.plain(question)) ? plain : millis(call, null);
            double limit = Math.min(LONGEST_LIMIT_MILLIS, LIMIT_SHARE * millis);
            double overrun = millis > MOST_OVERRUN_MILLIS ? millis(call, Duration.ofMillis((long) limit)) - limit : 0;
            Table.row("%s | %s | %,.0f ms | %.1f | %,.0f ms", network, cell, millis, millis / unit, overrun);
            slowest = Math.max(slowest, millis);
            latest = Math.max(latest, overrun);
        }
        String what = question + " on the network " + network;
        scoreboard.atMost("The slowest cell of " + what, slowest / unit, MOST_UNITS);
        scoreboard.check(
                "Its time limits, overrun by at most 1 s",
                String.format(Locale.ROOT, "%,.0f ms", latest),
                latest <= MOST_OVERRUN_MILLIS);
    }

    private static double warmMillis(ObjLongConsumer<Execution> call) {
        double first = millis(call, null);
        return first < WARM_UP_MILLIS ? millis(call, null) : first;
    }

    private static double millis(ObjLongConsumer<Execution> call, Duration timeLimit) {
        long start = System.nanoTime();
        try (Execution execution = new Execution(2, timeLimit, Monitor.NONE)) {
            call.accept(execution, RANDOM_SEED.incrementAndGet());
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
