package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.temporalinfluence.acceptance.CampaignCase;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.PricedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.PersistenceSettings;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.persistence.Threshold;
import org.temporalinfluence.solver.priority.PriorityGroup;

/** Budgets, values and targets: the quality of the seeds, and each call beside the plain one for as many seeds. */
record CampaignBenchmark(Scoreboard scoreboard) {
    private static final int RUNS = 3;
    private static final double WARM_UP_MILLIS = 1500;
    private static final double SIMULATOR_ERROR = 0.002;
    private static final double MOST_TIME = 2;
    private static final double MOST_TIME_FOR_A_TARGET = 3;
    private static final double MOST_MEMORY = 1.5;
    private static final double COVERAGE = 0.45;
    private static final int GROUP = 200;
    private static final int THRESHOLD = 25;

    /** One solver's call, both as the keys of Cypher and on the core, where its memory is weighed. */
    private record Question(String solver, Map<String, Object> keys, Solver<?> onCore, double budget, double target) {}

    /** What is asked for, in the same two forms. */
    private record Limit(String name, Map<String, Object> keys, Selection selection) {}

    private record Loaded(RealNetwork network, LoadedNetwork neo4j, TemporalGraph graph) {}

    void run() throws IOException {
        Table.head(
                "Network",
                "Solver",
                "With",
                "Seeds",
                "Time",
                "Against the plain call",
                "Memory",
                "Against the plain call");
        List<String> quality = new ArrayList<>();
        for (RealNetwork network : scoreboard.present(
                RealNetwork.NET_HEPT, RealNetwork.WIKI_VOTE, RealNetwork.EPINIONS, RealNetwork.EMAIL_EU)) {
            PricedNetwork priced = PricedNetwork.of(network);
            try (LoadedNetwork neo4j = new LoadedNetwork(network)) {
                priced.storeIn(neo4j);
                Loaded loaded = new Loaded(network, neo4j, priced.graph());
                for (Question question : questionsOn(loaded, priced)) {
                    limitsOf(question).forEach(limit -> compare(loaded, question, limit));
                }
                CampaignCase.ALL.stream()
                        .filter(known -> known.network() == network)
                        .forEach(known -> quality.add(score(known, neo4j, priced)));
            }
        }
        Table.head(
                "Network",
                "Budget",
                "Spread, with costs",
                "Worth of 50 seeds",
                "Worth, with both",
                "Seeds for a target");
        quality.forEach(row -> Table.row("%s", row));
    }

    private static List<Question> questionsOn(Loaded loaded, PricedNetwork priced) {
        Diffusion cascade = Diffusion.DEFAULT;
        Accuracy accuracy = Accuracy.DEFAULT;
        if (loaded.network == RealNetwork.EMAIL_EU) {
            Map<String, List<Solver<?>>> solvers = EverySolver.on(loaded.graph, COVERAGE);
            return List.of(
                    new Question(
                            "persistence",
                            // Otherwise the few nodes of high worth would pass every snapshot just by being seeds.
                            Map.of("coverage", COVERAGE, "coverageOf", "ACTIVE_NODES"),
                            new PersistenceSolver(new PersistenceSettings(
                                    new Threshold.Share(COVERAGE, Threshold.Population.ACTIVE_NODES),
                                    new DurationRule(2, 2),
                                    cascade,
                                    Search.DEFAULT,
                                    accuracy)),
                            500,
                            300),
                    new Question("cpsir", Map.of(), solvers.get("`cpsir`").get(0), 100, 670),
                    new Question("future", Map.of(), solvers.get("`future`").get(0), 50, 60));
        }
        CampaignCase known = CampaignCase.ALL.stream()
                .filter(one -> one.network() == loaded.network)
                .findFirst()
                .orElseThrow();
        List<String> names =
                new ArrayList<>(new TreeSet<>(priced.sliced().numbers().keySet()));
        Collections.shuffle(names, new Random(0));
        List<String> group = names.subList(0, GROUP);
        loaded.neo4j.single(
                "MATCH (n) WHERE n.name IN $keys.names SET n:Group RETURN count(*)", Map.of("names", group));
        return List.of(
                new Question("spread", Map.of(), Solvers.spread(cascade, accuracy), known.budget(), known.target()),
                new Question(
                        "timeCritical",
                        Map.of("deadline", 10),
                        Solvers.timeCritical(cascade, Delay.DEFAULT, 10, accuracy),
                        known.budget(),
                        known.withCosts() / 2),
                new Question(
                        "priority",
                        Map.of("priorityNodes", "Group", "priorityThreshold", THRESHOLD),
                        Solvers.priority(
                                cascade,
                                PriorityGroup.atLeast(
                                        THRESHOLD,
                                        RandomCases.toArray(priced.sliced().numbersOf(group))),
                                accuracy),
                        known.budget(),
                        known.target()));
    }

    private static List<Limit> limitsOf(Question question) {
        Selection budget = Selection.ofBudget(question.budget);
        boolean isPersistence = question.solver.equals("persistence");
        return List.of(
                new Limit(
                        "costs",
                        Map.of("budget", question.budget, "costProperty", "fee"),
                        budget.appraisedBy(PricedNetwork.COSTS)),
                new Limit(
                        "values",
                        Map.of("seedSetSize", CampaignCase.SEEDS, "valueProperty", "worth"),
                        Selection.of(CampaignCase.SEEDS).appraisedBy(PricedNetwork.VALUES)),
                new Limit(
                        "both",
                        Map.of("budget", question.budget, "costProperty", "fee", "valueProperty", "worth"),
                        budget.appraisedBy(PricedNetwork.BOTH)),
                new Limit(
                        "a target",
                        Map.of(isPersistence ? "targetPersistence" : "targetSpread", question.target),
                        Selection.ofTarget(question.target)));
    }

    private void compare(Loaded loaded, Question question, Limit limit) {
        Supplier<Integer> call = () -> seedCount(loaded, question, limit.keys);
        int seeds = Math.max(1, call.get());
        Timed.warmUp(WARM_UP_MILLIS, call);
        List<Timed<Integer>> runs =
                Timed.inTurns(RUNS, List.of(call, () -> seedCount(loaded, question, Map.of("seedSetSize", seeds))));
        double time = runs.get(0).millis() / runs.get(1).millis();
        long bytes = peakBytes(loaded.graph, question.onCore, limit.selection);
        double memory = (double) bytes / peakBytes(loaded.graph, question.onCore, Selection.of(seeds));
        Table.row(
                "%s | `%s` | %s | %d | %,.0f ms | %.2f× | %,.0f MB | %.2f×",
                loaded.network, question.solver, limit.name, seeds, runs.get(0).millis(), time, bytes / 1e6, memory);
        String what = "`" + question.solver + "` with " + limit.name + " on " + loaded.network;
        boolean isTarget = limit.name.equals("a target");
        scoreboard.atMost(what + ": time", time, isTarget ? MOST_TIME_FOR_A_TARGET : MOST_TIME);
        scoreboard.atMost(what + ": memory", memory, isTarget ? MOST_TIME_FOR_A_TARGET : MOST_MEMORY);
        long estimate = Jobs.run(2, job -> question.onCore.estimate(loaded.graph, limit.selection, job))
                .bytesMax();
        scoreboard.atMost(what + ": memory against `estimate`", (double) bytes / estimate, 1);
    }

    private static int seedCount(Loaded loaded, Question question, Map<String, Object> limit) {
        Map<String, Object> keys = new HashMap<>(question.keys);
        keys.putAll(limit);
        return LoadedNetwork.seedNames(loaded.neo4j.afresh(question.solver + ".stats", keys))
                .size();
    }

    private static long peakBytes(TemporalGraph graph, Solver<?> solver, Selection selection) {
        Watcher watcher = new Watcher(true);
        try (Execution execution = new Execution(2, null, watcher)) {
            solver.solve(graph, selection, execution);
        }
        return watcher.peakBytes();
    }

    /** A row of the table of quality. */
    private String score(CampaignCase known, LoadedNetwork neo4j, PricedNetwork priced) {
        List<Limit> limits = limitsOf(new Question("spread", Map.of(), null, known.budget(), known.target()));
        double[] toReach = {known.withCosts(), known.withValues(), known.withBoth()};
        StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%s | %.0f", known.network(), known.budget()));
        for (int i = 0; i < toReach.length; i++) {
            Limit limit = limits.get(i);
            Map<String, Object> result = neo4j.stats("spread", limit.keys);
            double simulated = priced.simulated(
                    priced.sliced().numbersOf(LoadedNetwork.seedNames(result)),
                    node -> limit.keys.containsKey("valueProperty") ? priced.values()[node] : 1,
                    SIMULATOR_ERROR);
            String what = "`spread` with " + limit.name + " on " + known.network();
            scoreboard.atLeast(what, simulated, 0.99 * toReach[i]);
            double off = Table.lead((double) result.get("totalSpread"), simulated);
            scoreboard.check(
                    what + " reports within 1.5%", String.format(Locale.ROOT, "%+.2f%%", off), Math.abs(off) <= 1.5);
            row.append(String.format(Locale.ROOT, " | %,.1f (%+.1f%%)", simulated, Table.lead(simulated, toReach[i])));
        }
        Map<String, Object> result = neo4j.stats("spread", limits.get(toReach.length).keys);
        int seeds = LoadedNetwork.seedNames(result).size();
        scoreboard.check(
                "A target on " + known.network() + " is met with at most " + known.mostSeedsForTarget() + " seeds",
                seeds + " seeds",
                seeds <= known.mostSeedsForTarget() && (boolean) result.get("targetMet"));
        return row + String.format(Locale.ROOT, " | %d for %,.0f (%d)", seeds, known.target(), known.seedsForTarget());
    }
}
