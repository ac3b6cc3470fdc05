package org.temporalinfluence.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.neo4j.io.fs.FileUtils;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** Whole Cypher calls of {@code spread} at its defaults, in turns with the peers that are there. */
record SpreadBenchmark(SubsimPeer subsim, PacImPeer pacIm, Scoreboard scoreboard) {
    private static final int SEEDS = 50;
    private static final int RUNS = 9;
    private static final double GIANT_PROBABILITY = 0.02;

    /** Calls go on for so long before any is timed, so that the JVM has compiled them. */
    private static final double WARM_UP_MILLIS = 5000;

    /** A peer's seeds and time. */
    private interface Peer {
        Timed<List<Integer>> solve() throws IOException, InterruptedException;
    }

    private record Side(double spread, double millis) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,.1f (%,.0f ms)", spread, millis);
        }
    }

    /** Without a peer, {@code theirs} is null. */
    private record Comparison(Side ours, Side theirs) {}

    void run() throws IOException, InterruptedException {
        Table.head("Network", "Probability", "`spread`", "Certified", "Peer");
        for (RealNetwork network : scoreboard.present(
                RealNetwork.NET_HEPT, RealNetwork.WIKI_VOTE, RealNetwork.EPINIONS, RealNetwork.SLASHDOT)) {
            Path folder = Files.createTempDirectory("peer");
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                RealNetwork.Sliced sliced = network.byDay();
                againstSubsim(network, loaded, sliced, folder);
                if (network == RealNetwork.EPINIONS || network == RealNetwork.SLASHDOT) {
                    loaded.project(Map.of("orientation", "UNDIRECTED"));
                    againstPacIm(
                            network,
                            loaded,
                            new RealNetwork.Sliced(sliced.contacts().undirected(), sliced.numbers()),
                            folder);
                }
                if (network == RealNetwork.SLASHDOT) {
                    withinMemory(sliced.contacts().graph());
                }
            } finally {
                FileUtils.deleteDirectory(folder);
            }
        }
    }

    private void againstSubsim(RealNetwork network, LoadedNetwork loaded, RealNetwork.Sliced sliced, Path folder)
            throws IOException, InterruptedException {
        if (subsim != null) {
            subsim.prepare(sliced.contacts(), folder);
        }
        Comparison both =
                compare(network, loaded, sliced, null, subsim == null ? null : () -> subsim.solve(folder, SEEDS));
        String what = "`spread` against SUBSIM on " + network;
        if (both.theirs() == null) {
            scoreboard.skip(what, "no --subsim was given");
        } else {
            scoreboard.atMost(
                    what, both.ours().millis() / both.theirs().millis(), network == RealNetwork.NET_HEPT ? 1 : 2);
            scoreboard.atLeast(
                    "Its seeds against SUBSIM's",
                    both.ours().spread(),
                    both.theirs().spread());
        }
    }

    private void againstPacIm(RealNetwork network, LoadedNetwork loaded, RealNetwork.Sliced undirected, Path folder)
            throws IOException, InterruptedException {
        if (pacIm != null) {
            pacIm.prepare(undirected.contacts(), folder);
        }
        Comparison both = compare(
                network,
                loaded,
                undirected,
                GIANT_PROBABILITY,
                pacIm == null ? null : () -> pacIm.solve(folder, SEEDS, GIANT_PROBABILITY));
        String what = "`spread` against PaC-IM on " + network + ", undirected";
        if (both.theirs() == null) {
            scoreboard.skip(what, "no --pacim was given");
        } else {
            scoreboard.ratio(what, both.theirs().millis() / both.ours().millis(), 3);
            scoreboard.atLeast(
                    "Its seeds against 99.7% of PaC-IM's",
                    both.ours().spread(), 0.997 * both.theirs().spread());
        }
    }

    /** A null probability is weighted cascade. */
    private static Comparison compare(
            RealNetwork network, LoadedNetwork loaded, RealNetwork.Sliced sliced, Double probability, Peer peer)
            throws IOException, InterruptedException {
        Map<String, Object> keys = probability == null
                ? Map.of("seedSetSize", SEEDS)
                : Map.of("seedSetSize", SEEDS, "propagationProbability", probability);
        Supplier<Map<String, Object>> call = () -> loaded.afresh("spread.stats", keys);
        Timed.warmUp(WARM_UP_MILLIS, call);
        List<Timed<List<Integer>>> ours = new ArrayList<>();
        List<Timed<List<Integer>>> theirs = new ArrayList<>();
        double certified = 0;
        for (int run = 0; run < RUNS; run++) {
            Timed<Map<String, Object>> row = Timed.once(call);
            ours.add(new Timed<>(sliced.numbersOf(LoadedNetwork.seedNames(row.result())), row.millis()));
            certified += (double) row.result().get("approximation") / RUNS;
            if (peer != null) {
                theirs.add(peer.solve());
            }
        }
        TemporalGraph graph = sliced.contacts().graph();
        Diffusion diffusion = RealNetwork.cascade(probability);
        Comparison both =
                new Comparison(judged(ours, graph, diffusion), peer == null ? null : judged(theirs, graph, diffusion));
        Table.row(
                "%s | %s | %s | %.2f | %s",
                network,
                probability == null ? "weighted cascade" : probability,
                both.ours(),
                certified,
                peer == null ? "" : both.theirs());
        return both;
    }

    /** All seeds are scored in the same worlds, so that the difference of two sides is sharper than either figure. */
    private static Side judged(List<Timed<List<Integer>>> runs, TemporalGraph graph, Diffusion diffusion) {
        SpreadSolver judge = Solvers.spread(diffusion, new Accuracy(0.01, null, null, 4096, -1));
        Map<List<Integer>, Double> spreads = new HashMap<>();
        return new Side(
                runs.stream()
                        .mapToDouble(run -> spreads.computeIfAbsent(
                                run.result(),
                                seeds -> Jobs.run(
                                                2,
                                                execution ->
                                                        judge.evaluate(graph, RandomCases.toArray(seeds), execution))
                                        .totalSpread()))
                        .average()
                        .orElseThrow(),
                runs.stream().mapToDouble(Timed::millis).sorted().toArray()[runs.size() / 2]);
    }

    private void withinMemory(TemporalGraph graph) {
        for (Diffusion diffusion : List.of(Diffusion.DEFAULT, RealNetwork.cascade(0.1))) {
            scoreboard.checkWithinHeap(
                    "SLASHDOT, " + diffusion.probability(),
                    1,
                    execution ->
                            Solvers.spread(diffusion, Accuracy.DEFAULT).solve(graph, Selection.of(SEEDS), execution));
        }
    }
}
