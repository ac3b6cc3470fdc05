package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;

/** Whole Cypher calls on one thread and on two, with the work raised until one thread needs a second. */
record ThreadsBenchmark(Scoreboard scoreboard) {
    private static final int RUNS = 5;
    private static final List<Case> CASES = List.of(
            new Case("persistence", Map.of("coverage", 0.15), "effort", 1),
            new Case("spread", Map.of(), "samples", 100_000),
            new Case("timeCritical", Map.of("deadline", 10), "samples", 100_000),
            new Case("cpsir", Map.of(), "samples", 10_000));

    private record Case(String solver, Map<String, Object> keys, String workKey, int leastWork) {
        Map<String, Object> rowOf(LoadedNetwork loaded, int work, int threads) {
            Map<String, Object> all = new HashMap<>(keys);
            all.putAll(Map.of("seedSetSize", 50, workKey, work, "concurrency", threads));
            Map<String, Object> row = loaded.stats(solver, all);
            row.keySet().removeAll(Set.of("computeMillis", "configuration"));
            return row;
        }
    }

    void run() throws IOException {
        for (RealNetwork network : scoreboard.present(RealNetwork.EMAIL_EU)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                CASES.forEach(task -> compare(task, loaded, workForASecond(task, loaded)));
            }
        }
    }

    private static int workForASecond(Case task, LoadedNetwork loaded) {
        for (int work = task.leastWork(); ; work += (work + 1) / 2) {
            int tried = work;
            if (Timed.median(1, () -> task.rowOf(loaded, tried, 1)).millis() >= 1100) {
                return work;
            }
        }
    }

    private void compare(Case task, LoadedNetwork loaded, int work) {
        List<Timed<Map<String, Object>>> runs =
                Timed.inTurns(RUNS, List.of(() -> task.rowOf(loaded, work, 1), () -> task.rowOf(loaded, work, 2)));
        scoreboard.ratio(
                String.format(
                        Locale.ROOT,
                        "`%s` with `%s` %,d on two threads against one (%,.0f ms)",
                        task.solver(),
                        task.workKey(),
                        work,
                        runs.get(0).millis()),
                runs.get(0).millis() / runs.get(1).millis(),
                1.7);
        boolean same = runs.get(0).result().equals(runs.get(1).result());
        scoreboard.check("Its rows are the same on both", same ? "the same" : "different", same);
    }
}
