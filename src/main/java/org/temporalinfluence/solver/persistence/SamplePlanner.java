package org.temporalinfluence.solver.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.network.SnapshotNetworks;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.packed.PackedRows;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.sampling.packed.PackedSampler;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;
import org.temporalinfluence.sampling.packed.SampleCost;
import org.temporalinfluence.sampling.packed.SampleSize;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampleTable;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.search.Annealing;
import org.temporalinfluence.solver.persistence.search.StartingSolutions;
import org.temporalinfluence.solver.persistence.search.SwapChain;

/**
 * Decides how many reverse samples each layer gets for choosing seeds, and draws them.
 *
 * <p>A layer gets enough for a standard error of less than epsilon times its threshold. Where that would be too much
 * work for the graph's size, or more than the free memory, all layers shrink alike.
 */
final class SamplePlanner {
    private static final int FEWEST_WORLDS = 16;
    private static final double SHARE_OF_EPSILON = 0.8;
    private static final double REFINEMENT = 12;
    private static final double ENTRIES_AT_DEFAULT_EPSILON = 6e6;
    private static final double FURTHER_ENTRIES_PER_ARC = 16;
    private static final double MOST_ENTRIES_AT_DEFAULT_EPSILON = 5e7;
    // Leaves room for the error of the probes, and for other jobs.
    private static final double SHARE_OF_FREE_MEMORY = 0.6;
    private static final double LEAST_SCALE = 1e-12;

    private final SnapshotNetworks networks;
    private final PersistenceGoal goal;
    private final SeedSpace space;
    private final PersistenceSettings settings;
    private final Accuracy accuracy;
    private final Execution execution;
    private final Contraction[] contractions;
    private final SampleCost[] costs;

    SamplePlanner(
            SnapshotNetworks networks,
            PersistenceGoal goal,
            SeedSpace space,
            PersistenceSettings settings,
            Execution execution) {
        this.networks = networks;
        this.goal = goal;
        this.space = space;
        this.settings = settings;
        this.execution = execution;
        accuracy = settings.accuracy();
        contractions = new Contraction[networks.layerCount()];
        costs = new SampleCost[networks.layerCount()];
        execution.forEach("Sizing samples", costs.length, layer -> {
            contractions[layer] = contract(layer);
            costs[layer] = new PackedSampler(execution).probe(contractions[layer], key(Purpose.SIZING, layer));
        });
    }

    /** Samples every layer. */
    SampledProblem draw() {
        int[] layers = allLayers();
        Plan wanted = firstPlan();
        Plan plan = accuracy.samples() == null ? withinMemory(wanted) : wanted;
        // Refuses at once, and with the whole need, what would otherwise fail part of the way through.
        execution.memory().require(plan.bytes());
        PackedRrSets[] samples = new PackedRrSets[layers.length];
        drawInto(
                samples,
                plan,
                Purpose.CHOOSING,
                layer -> new SampleSize(Math.min(costs[layer].availableRoots(), 256), 1));
        return new SampledProblem(networks, List.of(samples), goal, space);
    }

    /** The same problem with more and fresh samples in these layers, unless their number is fixed. */
    SampledProblem refine(SampledProblem problem, int[] layers) {
        if (accuracy.samples() != null || execution.outOfTime()) {
            return problem;
        }
        Plan plan = withinMemory(withinWork(new Plan(layers, layer -> wantedSamples(layer, REFINEMENT), 1)));
        int[] improved = Arrays.stream(layers)
                .filter(layer -> plan.size(layer).samples()
                        > problem.samples().get(layer).size().samples())
                .toArray();
        PackedRrSets[] fresh = new PackedRrSets[costs.length];
        drawInto(
                fresh,
                plan.in(improved),
                Purpose.REFINING,
                layer -> problem.samples().get(layer).size());
        List<PackedRrSets> samples = new ArrayList<>(problem.samples());
        Arrays.stream(improved).forEach(layer -> samples.set(layer, fresh[layer]));
        return new SampledProblem(networks, samples, problem.goal(), space);
    }

    /** The memory of the first samples alone. */
    long sampleBytes() {
        return (long) (PackedRows.BYTES_PER_ENTRY * firstPlan().entries());
    }

    /** The memory that choosing may take at its peak. */
    long peakBytes() {
        long bytes = firstPlan().bytes();
        return settings.search().algorithm().searchesLocally() && accuracy.samples() == null
                ? Math.max(
                        bytes,
                        sampleBytes()
                                + withinWork(new Plan(allLayers(), layer -> wantedSamples(layer, REFINEMENT), 1))
                                        .bytes())
                : bytes;
    }

    private int[] allLayers() {
        return IntStream.range(0, costs.length).toArray();
    }

    private Plan firstPlan() {
        Integer fixed = accuracy.samples();
        if (fixed != null) {
            return new Plan(allLayers(), layer -> fixed, 1);
        }
        return withinWork(new Plan(allLayers(), layer -> wantedSamples(layer, 1), 1));
    }

    private double wantedSamples(int layer, double factor) {
        int roots = costs[layer].availableRoots();
        if (goal.passesUnaided(networks.snapshot(layer), space.seedSetSize())) {
            return (double) roots * LiveEdgeWorlds.PER_WORD;
        }
        double needed = goal.needed(networks.snapshot(layer));
        double beyondSeeds = Math.max(1, needed - (double) goal.idleSeedWorth() * space.seedSetSize());
        double worstVariance = Math.min(beyondSeeds, roots / 4.0);
        double standardError = SHARE_OF_EPSILON * accuracy.epsilon() * needed;
        return roots
                * Math.max(FEWEST_WORLDS, Math.min(1 << 24, factor * worstVariance / (standardError * standardError)));
    }

    private Plan withinWork(Plan plan) {
        double finer = Accuracy.DEFAULT.epsilon() / accuracy.epsilon();
        double mostEntries = Math.min(
                PackedRows.MOST_ENTRIES / 2.0,
                Math.min(
                                MOST_ENTRIES_AT_DEFAULT_EPSILON,
                                ENTRIES_AT_DEFAULT_EPSILON
                                        + FURTHER_ENTRIES_PER_ARC
                                                * networks.graph().arcCount())
                        * finer
                        * finer);
        return plan.shrunkUntil(smaller -> smaller.entries() <= mostEntries);
    }

    private Plan withinMemory(Plan plan) {
        double allowance = SHARE_OF_FREE_MEMORY * execution.availableMemory();
        if (plan.bytes() <= allowance) {
            return plan;
        }
        execution.warn("Too little memory was free for the samples that `epsilon` asks for, so the seeds were chosen on"
                + " fewer and may be weaker. Their reported figures are as accurate as ever. Drop projections, enlarge"
                + " the heap or raise `epsilon`.");
        return plan.shrunkUntil(smaller -> smaller.bytes() <= allowance);
    }

    private void drawInto(PackedRrSets[] samples, Plan plan, Purpose purpose, IntFunction<SampleSize> whenLate) {
        Queue<PackedSampler> samplers = new ConcurrentLinkedQueue<>();
        execution.forEachWithScratch("Sampling", plan.layers.length, () -> {
            PackedSampler sampler = new PackedSampler(execution);
            samplers.add(sampler);
            return task -> {
                int layer = plan.layers[task];
                SampleSize size = execution.outOfTime() ? whenLate.apply(layer) : plan.size(layer);
                samples[layer] = sampler.draw(contractions[layer], size, key(purpose, layer));
            };
        });
        samplers.forEach(PackedSampler::releaseBuffers);
    }

    private Contraction contract(int layer) {
        Network network = networks.network(layer);
        if (settings.search().estimator() == Search.Estimator.SAMPLED) {
            execution.memory().grow(4L * network.nodeCount());
            return Contraction.none(network);
        }
        execution
                .memory()
                .grow(4L * network.nodeCount() + Network.bytesFor(network.nodeCount(), network.arcCount(), Model.IC));
        return Contraction.ofStrongComponents(network, key(Purpose.COMPRESSION, layer), execution::checkCancelled);
    }

    private long key(Purpose purpose, int layer) {
        return purpose.key(accuracy.randomSeed(), layer);
    }

    /** A number of samples for each of some layers. */
    private final class Plan {
        private final int[] layers;
        private final IntToDoubleFunction samples;
        private final double scale;

        Plan(int[] layers, IntToDoubleFunction samples, double scale) {
            this.layers = layers;
            this.samples = samples;
            this.scale = scale;
        }

        Plan in(int[] otherLayers) {
            return new Plan(otherLayers, samples, scale);
        }

        Plan shrunkUntil(Predicate<Plan> fits) {
            Plan plan = this;
            while (plan.scale > LEAST_SCALE && !fits.test(plan)) {
                execution.checkCancelled();
                plan = new Plan(layers, samples, plan.scale * 0.8);
            }
            return plan;
        }

        SampleSize size(int layer) {
            SampleSize size = SampleSize.of(scale * samples.applyAsDouble(layer), costs[layer].availableRoots());
            return accuracy.samples() == null ? size.inWholeWords() : size;
        }

        double entries() {
            return Arrays.stream(layers).mapToDouble(this::entriesIn).sum();
        }

        /** The samples, the buffers that draw them, a table of them, and the coverages on that. */
        long bytes() {
            boolean local = settings.search().algorithm().searchesLocally();
            int coverages = local ? Annealing.CHAINS : 1;
            long mostRows = settings.search().algorithm() == Search.Algorithm.LOCAL_SEARCH
                    ? space.required().length + StartingSolutions.largestPool(space.picks())
                    : Long.MAX_VALUE;
            double bytes = 0;
            double largest = 0;
            for (int layer : layers) {
                largest = Math.max(largest, entriesIn(layer));
                bytes += 2.0 * PackedRows.BYTES_PER_ENTRY * entriesIn(layer)
                        + (double) coverages
                                * size(layer).blocks()
                                * PackedSeedCounts.bytesPerBlock(space.seedSetSize())
                        + 4.0 * networks.network(layer).nodeCount()
                        + (double) Math.min(mostRows, networks.network(layer).nodeCount())
                                * (SampleTable.BYTES_PER_ROW + coverages * SwapChain.BYTES_PER_ROW);
            }
            return (long) (bytes + (double) execution.concurrency() * PackedSampler.bufferBytes(largest));
        }

        private double entriesIn(int layer) {
            return costs[layer].entries(size(layer));
        }
    }
}
