package org.temporalinfluence.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;

/** Times whole Cypher calls in a warm JVM, and scores every algorithm's seeds with the tests' plain simulator. */
final class PersistenceBenchmark {
    private static final int TIMED_RUNS = 3;
    private static final double PAPERS_ENUMERATION_SECONDS = 305_722;
    private static final long HEAP_TARGET = 2L << 30;
    private static final List<String> ALGORITHMS =
            List.of("LOCAL_SEARCH", "LAZY_REPLACE", "REVERSE_GREEDY", "TOP_INFLUENCE", "DEGREE");
    private static final Case AGAINST_PEER = new Case(RealNetwork.EMAIL_EU, 50, 0.15);
    /** With 100 seeds, the peer had not finished after 18 minutes. */
    private static final Case LARGE_AGAINST_PEER = new Case(RealNetwork.MATH_OVERFLOW, 10, 0.0006);

    private static final List<Case> CASES = List.of(
            new Case(RealNetwork.DEPT3, 3, 0.1),
            new Case(RealNetwork.DEPT3, 4, 0.1),
            new Case(RealNetwork.DEPT3, 5, 0.1),
            new Case(RealNetwork.DEPT3, 6, 0.1),
            new Case(RealNetwork.COLLEGE_MSG, 19, 0.03),
            new Case(RealNetwork.EMAIL_EU, 40, 0.2),
            AGAINST_PEER,
            new Case(RealNetwork.MATH_OVERFLOW, 100, 0.005),
            LARGE_AGAINST_PEER,
            new Case(RealNetwork.ASK_UBUNTU, 100, 0.0009));

    private final InfpmPeer peer;
    private final Scoreboard scoreboard;

    private record Case(RealNetwork network, int seeds, double coverage) {
        Map<String, Object> keys(String algorithm, Map<String, Object> more) {
            Map<String, Object> keys = new HashMap<>(more);
            keys.putAll(Map.of("seedSetSize", seeds, "coverage", coverage, "algorithm", algorithm));
            return keys;
        }
    }

    private record Measured(int score, double seconds, List<?> warnings) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,d (%.2f s)", score, seconds);
        }
    }

    /** {@code peer} is null if there is none. */
    PersistenceBenchmark(InfpmPeer peer, Scoreboard scoreboard) {
        this.peer = peer;
        this.scoreboard = scoreboard;
    }

    void run() throws IOException, InterruptedException {
        System.out.println("| Network | Seeds | Coverage | " + String.join(" | ", ALGORITHMS) + " |\n"
                + "|---".repeat(3 + ALGORITHMS.size()) + "|");
        for (RealNetwork network : CASES.stream().map(Case::network).distinct().toList()) {
            if (!network.isPresent()) {
                scoreboard.skip(
                        network.name(),
                        "INFLUENCE_DATA has no " + network.path().getFileName());
                continue;
            }
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                RealNetwork.Sliced sliced = network.byDay();
                for (Case task : CASES.stream()
                        .filter(candidate -> candidate.network() == network)
                        .toList()) {
                    runCase(task, loaded, sliced);
                }
                if (network == RealNetwork.DEPT3) {
                    proveOptimum(loaded);
                }
            }
        }
    }

    private void runCase(Case task, LoadedNetwork loaded, RealNetwork.Sliced sliced)
            throws IOException, InterruptedException {
        Map<String, Measured> ours = new HashMap<>();
        ALGORITHMS.forEach(algorithm -> ours.put(algorithm, measure(task, algorithm, Map.of(), loaded, sliced)));
        System.out.println("| " + task.network() + " | " + task.seeds() + " | "
                + BigDecimal.valueOf(task.coverage()).stripTrailingZeros().toPlainString() + " | "
                + String.join(
                        " | ",
                        ALGORITHMS.stream()
                                .map(algorithm -> ours.get(algorithm).toString())
                                .toList()) + " |");
        if (task.equals(AGAINST_PEER)) {
            compareWithPeer(ours, loaded, sliced);
        }
        if (task.equals(LARGE_AGAINST_PEER) && peer != null) {
            compareDefault(task, ours, ofPeer("LR", task, sliced));
        }
        if (task.seeds() == 100) {
            long heap = Runtime.getRuntime().maxMemory();
            scoreboard.check(
                    task.network() + ", 100 seeds, in a 2 GB heap without a warning",
                    "a heap of " + (heap >> 20) + " MiB",
                    heap <= HEAP_TARGET && ours.get("LOCAL_SEARCH").warnings().isEmpty());
        }
    }

    private void compareWithPeer(Map<String, Measured> ours, LoadedNetwork loaded, RealNetwork.Sliced sliced)
            throws IOException, InterruptedException {
        if (peer == null) {
            scoreboard.skip("Against INFPM", "no --infpm was given");
            return;
        }
        Measured reverseGreedy = comparePair("RG", "REVERSE_GREEDY", ours, loaded, sliced);
        compareDefault(AGAINST_PEER, ours, comparePair("LR", "LAZY_REPLACE", ours, loaded, sliced));
        Measured local = ours.get("LOCAL_SEARCH");
        scoreboard.check(
                "The default has better seeds than INFPM's RG, in less time",
                local + " against " + reverseGreedy,
                local.score() > reverseGreedy.score() && local.seconds() < reverseGreedy.seconds());
    }

    private Measured comparePair(
            String theirName,
            String ourName,
            Map<String, Measured> ours,
            LoadedNetwork loaded,
            RealNetwork.Sliced sliced)
            throws IOException, InterruptedException {
        Measured theirs = ofPeer(theirName, AGAINST_PEER, sliced);
        Measured single = measure(AGAINST_PEER, ourName, Map.of("concurrency", 1), loaded, sliced);
        String pair = ourName + " against INFPM's " + theirName + " at " + theirs;
        scoreboard.ratio(pair, theirs.seconds() / ours.get(ourName).seconds(), 10);
        scoreboard.note("The same on one thread", theirs.seconds() / single.seconds());
        return theirs;
    }

    private Measured ofPeer(String algorithm, Case task, RealNetwork.Sliced sliced)
            throws IOException, InterruptedException {
        InfpmPeer.Answer answer = peer.solve(sliced, algorithm, task.seeds(), task.coverage());
        return new Measured(
                sliced.score(answer.seeds(), task.coverage(), Diffusion.DEFAULT), answer.seconds(), List.of());
    }

    private void compareDefault(Case task, Map<String, Measured> ours, Measured lazyReplace) {
        Measured local = ours.get("LOCAL_SEARCH");
        scoreboard.ratio(
                "The default at " + local + " against INFPM's LR at " + lazyReplace + " on " + task.network(),
                lazyReplace.seconds() / local.seconds(),
                10);
        scoreboard.check(
                "Its seeds are better",
                local.score() + " against " + lazyReplace.score(),
                local.score() > lazyReplace.score());
    }

    private void proveOptimum(LoadedNetwork loaded) {
        LoadedNetwork.Answer answer = medianRun(
                loaded, new Case(RealNetwork.DEPT3, 5, 0.1).keys("EXACT", Map.of("repeatedContacts", "EACH")));
        String what = "EXACT on DEPT3, 5 seeds, at " + new Measured(answer.persistence(), answer.seconds(), List.of())
                + " against the paper's 85 hours";
        scoreboard.ratio(what, answer.optimal() ? PAPERS_ENUMERATION_SECONDS / answer.seconds() : 0, 1000);
        scoreboard.check(
                "Its `upperBound` at most 1.1x its persistence plus 2",
                answer.upperBound() + " against " + answer.persistence(),
                answer.upperBound() <= 1.1 * answer.persistence() + 2);
    }

    private static Measured measure(
            Case task, String algorithm, Map<String, Object> more, LoadedNetwork loaded, RealNetwork.Sliced sliced) {
        LoadedNetwork.Answer answer = medianRun(loaded, task.keys(algorithm, more));
        return new Measured(
                sliced.score(answer.seeds(), task.coverage(), Diffusion.DEFAULT), answer.seconds(), answer.warnings());
    }

    private static LoadedNetwork.Answer medianRun(LoadedNetwork loaded, Map<String, Object> keys) {
        List<LoadedNetwork.Answer> runs = new ArrayList<>();
        for (int run = 0; run < TIMED_RUNS; run++) {
            runs.add(loaded.solve(keys));
        }
        runs.sort(Comparator.comparingDouble(LoadedNetwork.Answer::seconds));
        return runs.get(TIMED_RUNS / 2);
    }
}
