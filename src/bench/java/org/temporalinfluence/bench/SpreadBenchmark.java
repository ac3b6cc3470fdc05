package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** Times {@code RIS} on the core, where choosing can be told from reporting, over several random seeds. */
record SpreadBenchmark(SubsimPeer peer, Scoreboard scoreboard) {
    private static final int SEEDS = 50;
    private static final int RUNS = 7;

    private static final List<Case> CASES = List.of(
            new Case(RealNetwork.NET_HEPT, null),
            new Case(RealNetwork.NET_HEPT, 0.03),
            new Case(RealNetwork.WIKI_VOTE, null),
            new Case(RealNetwork.WIKI_VOTE, 0.03),
            new Case(RealNetwork.EPINIONS, null),
            new Case(RealNetwork.SLASHDOT, null),
            new Case(RealNetwork.SLASHDOT, 0.1));

    /** A null probability is weighted cascade. */
    private record Case(RealNetwork network, Double probability) {}

    private record Run(SpreadResult result, List<String> warnings, double choosingMillis, double reportingMillis) {}

    /** Notes when the solver first names each of its phases. */
    private static final class PhaseClock implements Monitor {
        long choosingStart;
        long reportingStart;

        @Override
        public void progress(String phase, int percent) {
            if (choosingStart == 0 && !phase.startsWith("Weighing")) {
                choosingStart = System.nanoTime();
            }
            if (reportingStart == 0 && phase.startsWith("Measuring")) {
                reportingStart = System.nanoTime();
            }
        }
    }

    void run() throws IOException, InterruptedException {
        System.out.println(
                "\n| Network | Probability | Spread | Certified | Choosing | Reporting |\n|---|---|---|---|---|---|");
        for (Case task : CASES) {
            if (scoreboard.present(task.network()).isEmpty()) {
                continue;
            }
            Contacts contacts = task.network().byDay().contacts();
            TemporalGraph graph = contacts.graph();
            Diffusion diffusion = RealNetwork.cascade(task.probability());
            List<Run> runs = solve(graph, diffusion, null, 2);
            String probability = task.probability() == null
                    ? "weighted cascade"
                    : task.probability().toString();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %,.1f | %.2f | %,.0f ms | %,.0f ms |%n",
                    task.network(),
                    probability,
                    RealNetwork.simulatedSpread(
                            contacts, RandomCases.nodesOf(runs.get(0).result()), diffusion, 0.0005),
                    runs.get(0).result().approximation(),
                    median(runs, Run::choosingMillis),
                    median(runs, Run::reportingMillis));
            if (task.network() == RealNetwork.SLASHDOT) {
                long warned =
                        runs.stream().filter(run -> !run.warnings().isEmpty()).count();
                scoreboard.check(
                        "SLASHDOT, " + probability + ", within the memory budget of a 1 GB heap",
                        warned + " warnings",
                        warned == 0);
            }
            if (task.probability() == null) {
                compareWithPeer(task.network(), contacts, graph);
            }
        }
    }

    private void compareWithPeer(RealNetwork network, Contacts contacts, TemporalGraph graph)
            throws IOException, InterruptedException {
        if (peer == null) {
            scoreboard.skip("RIS against SUBSIM on " + network, "no --subsim was given");
            return;
        }
        List<SubsimPeer.Answer> answers = peer.solve(contacts, SEEDS, RUNS);
        double theirSpread =
                meanSpread(graph, answers.stream().map(SubsimPeer.Answer::seeds).toList());
        double theirMillis = 1000 * median(answers, SubsimPeer.Answer::seconds);
        List<Run> runs;
        double ourSpread;
        int samples = 4000;
        do {
            samples += samples / 2;
            runs = solve(graph, Diffusion.DEFAULT, samples, 2);
            ourSpread = meanSpread(
                    graph,
                    runs.stream().map(run -> RandomCases.nodesOf(run.result())).toList());
        } while (ourSpread < theirSpread);
        scoreboard.ratio(
                String.format(
                        Locale.ROOT,
                        "RIS with %,d samples (%,.1f) against SUBSIM (%,.1f in %.0f ms) on %s",
                        samples,
                        ourSpread,
                        theirSpread,
                        theirMillis,
                        network),
                theirMillis / median(runs, Run::choosingMillis),
                2);
        scoreboard.note(
                "The same on one thread",
                theirMillis / median(solve(graph, Diffusion.DEFAULT, samples, 1), Run::choosingMillis));
    }

    /** In the same worlds for both sides, so that their difference is sharper than either figure. */
    private static double meanSpread(TemporalGraph graph, List<List<Integer>> seedSets) {
        SpreadSolver judge = new SpreadSolver(new SpreadSettings(
                Diffusion.DEFAULT, SpreadSettings.Algorithm.RIS, new Accuracy(0.01, null, null, 1024, -1)));
        List<Double> spreads = new ArrayList<>();
        for (List<Integer> seeds : seedSets) {
            try (Execution execution = new Execution(2, null, Monitor.NONE)) {
                spreads.add(judge.evaluate(graph, RandomCases.toArray(seeds), execution)
                        .totalSpread());
            }
        }
        return spreads.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    private static List<Run> solve(TemporalGraph graph, Diffusion diffusion, Integer samples, int threads) {
        return IntStream.range(0, RUNS)
                .mapToObj(randomSeed ->
                        solveOnce(graph, diffusion, new Accuracy(0.01, null, samples, null, randomSeed), threads))
                .toList();
    }

    private static Run solveOnce(TemporalGraph graph, Diffusion diffusion, Accuracy accuracy, int threads) {
        PhaseClock clock = new PhaseClock();
        try (Execution execution = new Execution(threads, null, clock, MemoryBudget.ofHeap(1 << 30))) {
            SpreadResult result = new SpreadSolver(
                            new SpreadSettings(diffusion, SpreadSettings.Algorithm.RIS, accuracy))
                    .solve(graph, Selection.of(SEEDS), execution);
            return new Run(
                    result,
                    execution.warnings(),
                    (clock.reportingStart - clock.choosingStart) / 1e6,
                    (System.nanoTime() - clock.reportingStart) / 1e6);
        }
    }

    private static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).sorted().toArray()[items.size() / 2];
    }
}
