package org.temporalinfluence.forecast;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.neural.Example;
import org.temporalinfluence.neural.GraphNet;
import org.temporalinfluence.neural.Net;
import org.temporalinfluence.neural.Perceptron;

/**
 * Scores each of the {@link CandidateLinks} with a network that has learnt from earlier steps which candidates come
 * true, by logistic loss. {@code I} is the network's input: a row of features, or a subgraph.
 *
 * <p>Most candidates fail, so the examples are a sample. Each is weighted by one over its chance of being sampled,
 * which keeps the probabilities calibrated. Gathering goes through all candidates of each step, training takes bounded
 * time, and a forecast takes one forward pass for each candidate, in parallel.
 */
final class TrainedLinks<I> implements LinkPredictor {
    private static final float[] CAME_TRUE = {1};
    private static final float[] DID_NOT = {0};
    private static final int BYTES_PER_FEATURE_ROW = 256;
    private static final int BYTES_PER_SUBGRAPH = 1600;

    // Tuning: the steps learnt from. Each goes through all earlier pairs, so their number is
    // ARCS_FOR_ALL_STEPS over the history's arcs, within these limits.
    private static final int FEWEST_STEPS = 4;
    private static final int MOST_STEPS = 21;
    private static final double ARCS_FOR_ALL_STEPS = 1e6;

    // Tuning: the amount of training and the perceptron's hidden units, which trade time and memory against quality.
    private static final int FEWEST_EXAMPLES = 20_000;
    private static final int MOST_EXAMPLES = 100_000;
    private static final int PASSES = 2;
    private static final int WIDTH = 12;

    /** Tuning: the overhead of a task, against an even load on the threads. */
    private static final int NODES_PER_TASK = 256;

    /** Tuning: most candidates fail, so training starts from a probability of about 5%, which saves it time. */
    private static final double FIRST_LOGIT = -3;

    private final History history;
    private final Ties ties;
    private final Net<I> net;
    private final Function<FeaturesAtCutoff, Function<CandidateLinks, I>> describers;
    private final long key;
    private final Execution execution;
    private final TrainingSet<I> trainingSet;

    private TrainedLinks(
            History history,
            Net<I> net,
            Function<FeaturesAtCutoff, Function<CandidateLinks, I>> describers,
            long key,
            Execution execution) {
        this.history = history;
        this.net = net;
        this.describers = describers;
        this.key = key;
        this.execution = execution;
        ties = new Ties(history, execution);
        trainingSet = new TrainingSet<>(
                net, (output, target) -> chance(output) - target, key, "Training on links", execution);
    }

    static LinkPredictor onFeatures(History history, long key, Execution execution) {
        Perceptron net = new Perceptron(PairFeatures.COUNT, WIDTH, 1, RandomStream.Branch.FIRST_WEIGHTS.of(key));
        return new TrainedLinks<>(history, net, PairFeatures::new, key, execution);
    }

    static LinkPredictor onSubgraphs(History history, long key, Execution execution) {
        long weightsKey = RandomStream.Branch.FIRST_WEIGHTS.of(key);
        GraphNet net = new GraphNet(EnclosingSubgraphs.FEATURES, EnclosingSubgraphs.MOST_NODES, weightsKey);
        return new TrainedLinks<>(history, net, EnclosingSubgraphs::new, key, execution);
    }

    static long bytesOfExamples(Predictor predictor, long arcs) {
        return (long) examplesFor(arcs) * (predictor == Predictor.SEAL ? BYTES_PER_SUBGRAPH : BYTES_PER_FEATURE_ROW);
    }

    private static int examplesFor(long arcs) {
        return (int) Math.max(FEWEST_EXAMPLES, Math.min(MOST_EXAMPLES, arcs));
    }

    @Override
    public List<Runnable> learnBefore(int end) {
        int arcs = history.graph().firstArc(end);
        int[] steps = TrainingSet.stepsBefore(
                history.graph(), end, (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, ARCS_FOR_ALL_STEPS / arcs)));
        int examples = examplesFor(arcs);
        return List.of(trainingSet.prepare(
                steps, step -> examplesOf(step, (double) examples / steps.length), PASSES * examples));
    }

    @Override
    public Forecast forecast(int snapshot) {
        FeaturesAtCutoff past = new FeaturesAtCutoff(history, ties, snapshot, execution::checkCancelled);
        int nodeCount = history.graph().nodeCount();
        Forecast[] parts = new Forecast[(nodeCount + NODES_PER_TASK - 1) / NODES_PER_TASK];
        execution.forEachWithScratch("Scoring links", parts.length, () -> {
            CandidateLinks candidates = new CandidateLinks(past);
            Function<CandidateLinks, I> describer = describers.apply(past);
            Net.Pass<I> pass = net.newPass();
            return task -> {
                Forecast part = new Forecast(0);
                parts[task] = part;
                for (int node = task * NODES_PER_TASK;
                        node < Math.min(nodeCount, (task + 1) * NODES_PER_TASK) && !execution.outOfTime();
                        node++) {
                    candidates.forEachFrom(node, () -> {
                        double output = pass.forward(describer.apply(candidates))[0];
                        part.add(candidates.source, candidates.target, candidates.pair, chance(output));
                    });
                }
            };
        });
        Forecast forecast =
                new Forecast(Arrays.stream(parts).mapToInt(Forecast::size).sum());
        for (Forecast part : parts) {
            execution.checkCancelled();
            forecast.addAll(part);
        }
        return forecast;
    }

    private static double chance(double output) {
        return 1 / (1 + StrictMath.exp(-(output + FIRST_LOGIT)));
    }

    /**
     * Samples about {@code wanted} of the step's candidates, in three equal parts: from those that came true, evenly
     * from those that did not, and from those that did not in proportion to their strength.
     */
    private List<Example<I>> examplesOf(int step, double wanted) {
        TemporalGraph graph = history.graph();
        FeaturesAtCutoff past = new FeaturesAtCutoff(history, ties, step, execution::checkCancelled);
        LongOpenHashSet truth = Forecast.linksIn(graph, step);
        double strength = 0;
        double seen = 0;
        for (int pair = 0; pair < history.pairs.count(); pair++) {
            strength += past.strength(pair);
            seen += past.strength(pair) > 0 ? 1 : 0;
        }
        double third = wanted / 3;
        double ofTrue = Math.min(1, third / Math.max(1, truth.size()));
        // A pair that has been seen gives up to two candidates: itself and its reverse.
        double ofAny = third / (2 * seen);
        double ofStrength = third / strength;
        RandomStream random = new RandomStream(RandomStream.derive(key, step));
        CandidateLinks candidates = new CandidateLinks(past);
        Function<CandidateLinks, I> describer = describers.apply(past);
        List<Example<I>> examples = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            execution.checkCancelled();
            candidates.forEachFrom(node, () -> {
                boolean cameTrue = truth.contains(Forecast.keyOf(candidates.source, candidates.target));
                double kept = cameTrue ? ofTrue : Math.min(1, ofAny + ofStrength * past.strength(candidates.pair));
                if (random.nextDouble() < kept) {
                    examples.add(new Example<>(describer.apply(candidates), cameTrue ? CAME_TRUE : DID_NOT, 1 / kept));
                }
            });
        }
        return examples;
    }
}
