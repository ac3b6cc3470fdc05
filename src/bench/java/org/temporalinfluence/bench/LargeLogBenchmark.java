package org.temporalinfluence.bench;

import java.util.Locale;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.graph.TemporalGraphBuilder;
import org.temporalinfluence.learning.LearnedArcs;
import org.temporalinfluence.learning.Learner;
import org.temporalinfluence.learning.tries.AdoptionLog;

/** The whole fit, with its tuning and validation, on generated logs and on the core. */
record LargeLogBenchmark(Scoreboard scoreboard) {
    private static final int MILLION = 1_000_000;
    private static final long HEAP_BYTES = 4L << 30;
    private static final double MOST_SECONDS = 120;

    private record Fit(double seconds, long bytes, int arcs) {}

    void run() {
        Table.head("Case", "Arcs", "Adoptions", "Followers", "Time", "Memory");
        TemporalGraph small = network(MILLION, false);
        fit("To warm up", small, cascades(small, MILLION));
        Fit tenth = fit("A tenth of the arcs and the log", small, cascades(small, MILLION));
        Fit longer = fit("Ten times that log", small, cascades(small, 10 * MILLION));
        scoreboard.atMost(
                "Learning from ten times the log, on the same arcs: time", longer.seconds / tenth.seconds, 13);

        TemporalGraph large = network(10 * MILLION, false);
        Fit full = fit("Full size", large, cascades(large, 10 * MILLION));
        scoreboard.check(
                "10 M arcs and 10 M adoptions within 2 minutes and 4 GB",
                String.format(Locale.ROOT, "%.0f s, %,d MB", full.seconds, full.bytes / MILLION),
                full.seconds <= MOST_SECONDS && full.bytes <= HEAP_BYTES);
        scoreboard.atMost("Learning from ten times the log and the arcs: time", full.seconds / tenth.seconds, 13);

        AdoptionLog withHit = new GeneratedLog(10 * MILLION)
                .withItemOfAll(large.nodeCount())
                .withCascadesOn(large)
                .log();
        compare("One item that everyone adopted", fit("With an item that everyone adopted", large, withHit), full);
        TemporalGraph withHub = network(10 * MILLION, true);
        compare(
                "One node with a million neighbours",
                fit("With a node that has a million neighbours", withHub, cascades(withHub, 10 * MILLION)),
                full);
    }

    /** The margin is for the noise of single runs. */
    private void compare(String what, Fit special, Fit usual) {
        scoreboard.atMost(
                what + ": time for each arc", special.seconds / special.arcs / (usual.seconds / usual.arcs), 1.25);
    }

    /** With a node for every ten arcs. A hub has arcs to and from all the others, on top of those. */
    private static TemporalGraph network(int arcs, boolean hasHub) {
        // Some contacts repeat a pair.
        GeneratedNetwork network = new GeneratedNetwork(arcs / 10, (int) (1.28 * arcs), 1000, 0);
        TemporalGraphBuilder builder = new TemporalGraphBuilder(network.nodeCount(), 1);
        for (int contact = 0; contact < network.contactCount(); contact++) {
            builder.add(network.source(contact), network.target(contact), 0);
        }
        for (int node = 1; hasHub && node < network.nodeCount(); node++) {
            builder.add(0, node, 0).add(node, 0, 0);
        }
        return builder.build();
    }

    private static AdoptionLog cascades(TemporalGraph graph, int adoptions) {
        return new GeneratedLog(adoptions).withCascadesOn(graph).log();
    }

    /** Timed in one run and weighed in another, both within the memory budget that the heap leaves beside the input. */
    private static Fit fit(String name, TemporalGraph graph, AdoptionLog log) {
        Timed<LearnedArcs> timed = Timed.once(() -> learn(graph, log, Monitor.NONE));
        Watcher watcher = new Watcher(true);
        learn(graph, log, watcher);
        Fit fit = new Fit(
                timed.millis() / 1000, watcher.peakBytes() + graph.sizeInBytes() + log.sizeInBytes(), graph.arcCount());
        Table.row(
                "%s | %.1f M | %.1f M | %.1f M | %.1f s | %,d MB",
                name,
                graph.arcCount() / 1e6,
                log.adoptionCount() / 1e6,
                timed.result().followerCount() / 1e6,
                fit.seconds,
                fit.bytes / MILLION);
        return fit;
    }

    private static LearnedArcs learn(TemporalGraph graph, AdoptionLog log, Monitor monitor) {
        // The hub's arcs come on top of the 10 M, and so does their share of the heap.
        long heap = graph.arcCount() > 11 * MILLION ? HEAP_BYTES * graph.arcCount() / (10 * MILLION) : HEAP_BYTES;
        try (Execution execution = new Execution(2, null, monitor, MemoryBudget.ofHeap(heap))) {
            execution.memory().grow(graph.sizeInBytes() + log.sizeInBytes());
            return Learner.learn(graph, log, execution);
        }
    }
}
