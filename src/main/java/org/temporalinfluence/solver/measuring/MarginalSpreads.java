package org.temporalinfluence.solver.measuring;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.WordOutcome;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Pool;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Outcome;

/**
 * Measures the spread of some seeds, and what each adds to those before it, by forward simulation in worlds that no
 * search has seen. The seeds are added one by one in each world, so all the scores together cost one cascade a world.
 */
public final class MarginalSpreads {
    static final String PHASE = "Measuring the seeds";

    /** Tuning: batches stay small enough for a cheaper way to take over soon. */
    private static final int WORDS_PER_BATCH = 256;
    /** Tuning: a call that gets through so many batches has cheap words, so from there on its batches grow. */
    private static final int MOST_BATCHES = 32;

    // Tuning: only a value of so many times the mean is worth a pass over the network, to see whether it is in reach.
    // Otherwise that search gives up at so many nodes.
    private static final double OUTLYING_VALUE = 32;
    private static final int NODES_AT_A_GLANCE = 1024;

    private final int[] seeds;
    private final NodeWeights values;
    private final long[] gains;
    private final SpreadEstimate estimate;
    private boolean hasGivenWay;

    /**
     * Simulates until the {@link StoppingRule} is met, and warns if the total is still rough. The {@code simulators}
     * follow the model, and count the same values.
     */
    public static MarginalSpreads of(
            PreparedModel model,
            Supplier<CountingSimulator> simulators,
            int[] seeds,
            NodeWeights values,
            Accuracy accuracy,
            Execution execution) {
        StoppingRule rule = new StoppingRule(accuracy, model.arcCount(), 1);
        Leverage leverage = leverageOf(model, seeds, values, accuracy, execution);
        Predicate<SpreadEstimate> givesWay = model.hasExactRrSets()
                ? new BackwardCheck(() -> model.rrSets(execution).weightedBy(values), seeds, rule, execution)
                        ::vouchesFor
                : estimate -> false;
        return new MarginalSpreads(simulators, seeds, values, leverage, rule, givesWay, execution);
    }

    /** While more words are wanted, {@code givesWay} may end the simulations for a cheaper way. */
    MarginalSpreads(
            Supplier<CountingSimulator> simulators,
            int[] seeds,
            NodeWeights values,
            Leverage leverage,
            StoppingRule rule,
            Predicate<SpreadEstimate> givesWay,
            Execution execution) {
        this.seeds = seeds;
        this.values = values;
        gains = new long[seeds.length];
        estimate = new SpreadEstimate(leverage, values);
        Pool<CountingSimulator> pool = endingWhenOverdue(simulators, execution);
        int wanted = rule.firstWords();
        do {
            simulate(
                    Math.min(largestBatch(), wanted - estimate.words()),
                    pool,
                    rule.accuracy().randomSeed(),
                    execution);
            wanted = estimate.words() < wanted && !execution.outOfTime() ? wanted : rule.wordsWanted(estimate, total());
            hasGivenWay = estimate.words() < wanted && !execution.outOfTime() && givesWay.test(estimate);
        } while (estimate.words() < wanted && !hasGivenWay && !execution.outOfTime());
        if (!hasGivenWay) {
            StoppingRule.warnIfRough(total(), standardError(), values, rule.accuracy(), execution);
        }
    }

    /**
     * The values to measure these seeds by. A large value that they cannot reach would only widen the errors, and
     * coarsen the units.
     */
    public static NodeWeights valuesInReach(
            PreparedModel model, int[] seeds, NodeWeights values, Accuracy accuracy, Execution execution) {
        if (values.areAllOne()) {
            return values;
        }
        int mostNodes = values.largest() > OUTLYING_VALUE * values.mean() ? Integer.MAX_VALUE : NODES_AT_A_GLANCE;
        return values.within(
                model.reachableFrom(seeds, execution).upTo(mostNodes).holds(),
                Objects.requireNonNullElse(accuracy.simulations(), 0));
    }

    static Pool<CountingSimulator> endingWhenOverdue(Supplier<CountingSimulator> simulators, Execution execution) {
        return new Pool<>(() -> {
            CountingSimulator simulator = simulators.get();
            simulator.endWordsWhen(execution::isOverdue);
            return simulator;
        });
    }

    static Leverage leverageOf(
            PreparedModel model, int[] seeds, NodeWeights values, Accuracy accuracy, Execution execution) {
        return leverageOf(model, seeds, values, RandomStream.Purpose.LEVERAGE.key(accuracy.randomSeed()), execution);
    }

    static Leverage leverageOf(PreparedModel model, int[] seeds, NodeWeights values, long key, Execution execution) {
        return new Leverage(
                model.reachableFrom(seeds, execution),
                () -> model.rrSetsOfActiveNodes(execution),
                model instanceof PlainModel ? seeds : null,
                values,
                key,
                execution);
    }

    boolean hasGivenWay() {
        return hasGivenWay;
    }

    public ScoredSeeds scored() {
        List<Outcome.Seed> scores = IntStream.range(0, seeds.length)
                .mapToObj(i -> new Outcome.Seed(seeds[i], values.unit() * perWorld(gains[i])))
                .toList();
        return new ScoredSeeds(scores, total(), standardError());
    }

    public double total() {
        return estimate.spread();
    }

    public double standardError() {
        return estimate.standardError();
    }

    /** The mean of something that was counted over all the worlds. */
    public double perWorld(long count) {
        return count / estimate.worlds();
    }

    private int largestBatch() {
        int words = estimate.words();
        return Math.max(
                StoppingRule.WORDS_FOR_A_VARIANCE, Math.min(words, Math.max(WORDS_PER_BATCH, words / MOST_BATCHES)));
    }

    private void simulate(int words, Pool<CountingSimulator> pool, long randomSeed, Execution execution) {
        int first = estimate.words();
        @Nullable WordOutcome[] counts = new WordOutcome[words];
        execution.forEach(
                PHASE,
                words,
                task -> pool.use(simulator -> {
                    if (first + task >= StoppingRule.WORDS_FOR_A_VARIANCE && execution.outOfTime()) {
                        return;
                    }
                    long key = RandomStream.Purpose.REPORTING.key(randomSeed, first + task);
                    long[] added = simulator.gains(seeds, LiveEdgeWorlds.PER_WORD, key);
                    synchronized (gains) {
                        Arrays.setAll(gains, i -> gains[i] + added[i]);
                    }
                    counts[task] = simulator.lastWord();
                }));
        Arrays.stream(counts).filter(Objects::nonNull).forEach(estimate::add);
    }
}
