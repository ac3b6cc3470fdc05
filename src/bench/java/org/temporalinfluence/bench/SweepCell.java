package org.temporalinfluence.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;
import org.temporalinfluence.solver.cpsir.CpsirSettings;
import org.temporalinfluence.solver.cpsir.CpsirSolver;
import org.temporalinfluence.solver.future.FutureSettings;
import org.temporalinfluence.solver.future.FutureSolver;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.PersistenceSettings;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.persistence.Threshold;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PrioritySolver;
import org.temporalinfluence.solver.spread.SpreadSettings;

/**
 * One call of the sweep: a solver's default algorithm in one mode and setting.
 *
 * @param isLong a long deadline for {@code timeCritical}, and a long window for {@code cpsir}
 */
record SweepCell(Question question, Mode mode, int seeds, Setting setting, boolean isLong) {
    /** The solvers. */
    enum Question {
        SPREAD,
        PERSISTENCE,
        TIME_CRITICAL,
        PRIORITY,
        CPSIR,
        FUTURE
    }

    /** {@code LONE} is what {@code spreadProperty} adds to a {@code write}. The last is for {@code priority} alone. */
    enum Mode {
        SOLVE,
        EVALUATE,
        REACH,
        LONE,
        ESTIMATE,
        NEXT
    }

    /**
     * {@code cpsir} is a model of its own, and takes its default, the rule {@code ORIGINAL} and dormancy for the first
     * three.
     */
    enum Setting {
        WEIGHTED_CASCADE,
        LT,
        TRIVALENCY,
        WEAK,
        STRONG;

        Probability probability(Probability otherwise) {
            return switch (this) {
                case WEAK -> new Probability.Constant(0.01);
                case STRONG -> new Probability.Constant(0.3);
                default -> otherwise;
            };
        }

        Diffusion diffusion() {
            return new Diffusion(
                    this == LT ? Model.LT : Model.IC,
                    probability(this == TRIVALENCY ? new Probability.Trivalency() : new Probability.WeightedCascade()),
                    RepeatedContacts.ONCE);
        }
    }

    private static final int[] SEEDS = {1, 5, 50, 500};

    SweepCell {
        isLong &= hasLength(question);
    }

    static SweepCell plain(Question question) {
        return new SweepCell(question, Mode.SOLVE, 50, Setting.WEIGHTED_CASCADE, false);
    }

    /**
     * A solver's cells on one network. Each setting is solved, and each other mode run, with numbers of seeds and
     * settings that move on with the {@code turn}. So the networks and solvers between them cover the combinations.
     */
    static List<SweepCell> of(Question question, int turn) {
        List<SweepCell> cells = new ArrayList<>(List.of(plain(question)));
        Setting[] settings = Setting.values();
        int place = turn;
        for (Setting setting : settings) {
            place++;
            cells.add(new SweepCell(
                    question, Mode.SOLVE, SEEDS[place % SEEDS.length], setting, (turn / 2 + place) % 2 == 0));
        }
        for (Mode mode : Mode.values()) {
            place++;
            if (mode != Mode.SOLVE && (mode != Mode.NEXT || question == Question.PRIORITY)) {
                cells.add(new SweepCell(
                        question,
                        mode,
                        SEEDS[place % SEEDS.length],
                        settings[place % settings.length],
                        place % 2 == 0));
            }
        }
        return cells.stream().distinct().toList();
    }

    /** Does what a user would have done before the call, and returns the call for any random seed. */
    ObjLongConsumer<Execution> on(TemporalGraph graph) {
        int[] degrees = graph.outDegrees();
        int[] hubs = IntStream.range(0, degrees.length)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -degrees[node]))
                .limit(seeds)
                .mapToInt(Integer::intValue)
                .toArray();
        // A threshold that is in reach in some snapshots and not in others: what the hubs manage on average.
        double threshold = question != Question.PERSISTENCE
                ? 0
                : Jobs.run(
                                2,
                                execution -> solver(graph, 1, new Accuracy(0.01, null, null, 128, 0))
                                        .evaluate(graph, hubs, execution))
                        .totalSpread();
        Selection selection = Selection.of(seeds);
        return (execution, randomSeed) -> {
            Solver<?> solver = solver(graph, threshold, new Accuracy(0.01, null, null, null, randomSeed));
            Object unused =
                    switch (mode) {
                        case SOLVE -> solver.solve(graph, selection, execution);
                        case EVALUATE -> solver.evaluate(graph, hubs, execution);
                        case REACH -> solver.reach(graph, hubs, execution);
                        case LONE -> solver.loneSpreads(graph, execution);
                        case ESTIMATE -> solver.estimate(graph, selection, execution);
                        case NEXT ->
                            ((PrioritySolver) solver).next(graph, selection, new int[0], new int[0], execution);
                    };
        };
    }

    @Override
    public String toString() {

        return question + " " + mode + ", " + seeds + " seeds, " + setting
                + (!hasLength(question) ? "" : isLong ? ", long" : ", short");
    }

    private static boolean hasLength(Question question) {
        return question == Question.TIME_CRITICAL || question == Question.CPSIR;
    }

    private Solver<?> solver(TemporalGraph graph, double threshold, Accuracy accuracy) {
        Diffusion diffusion = setting.diffusion();
        return switch (question) {
            case SPREAD -> Solvers.spread(diffusion, accuracy);
            case PERSISTENCE ->
                new PersistenceSolver(new PersistenceSettings(
                        new Threshold.Count(threshold, Threshold.Population.ALL_NODES),
                        new DurationRule(2, 2),
                        diffusion,
                        Search.DEFAULT,
                        accuracy));
            case TIME_CRITICAL -> Solvers.timeCritical(diffusion, Delay.DEFAULT, isLong ? 100 : 5, accuracy);
            case PRIORITY ->
                Solvers.priority(
                        diffusion,
                        PriorityGroup.atLeast(
                                Math.min(seeds, 60),
                                new Random(0)
                                        .ints(0, graph.nodeCount())
                                        .distinct()
                                        .limit(200)
                                        .toArray()),
                        accuracy);
            case CPSIR ->
                new CpsirSolver(new CpsirSettings(
                        new Waking(
                                setting.probability(new Probability.Constant(0.03)),
                                0.5,
                                0,
                                graph.snapshotCount() / (isLong ? 3 : 10),
                                setting == Setting.TRIVALENCY ? 0.05 : 0,
                                setting == Setting.LT ? Waking.Rule.ORIGINAL : Waking.Rule.REFRESH),
                        CpsirSettings.Algorithm.RIS,
                        1,
                        accuracy));
            case FUTURE ->
                new FutureSolver(
                        new FutureSettings(diffusion, Predictor.LEARNED, null, SpreadSettings.Algorithm.RIS, accuracy));
        };
    }
}
