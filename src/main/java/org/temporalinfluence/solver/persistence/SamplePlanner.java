package org.temporalinfluence.solver.persistence;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetIndex;
import org.temporalinfluence.sampling.packed.PackedRrSets;
import org.temporalinfluence.sampling.packed.PackedSampler;
import org.temporalinfluence.sampling.packed.SampleCost;
import org.temporalinfluence.sampling.packed.SampleSize;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.persistence.exact.Playoff;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.PersistenceMemory;
import org.temporalinfluence.solver.persistence.goal.PersistenceProblem;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.search.Annealing;
import org.temporalinfluence.solver.persistence.search.StartingSolutions;

/**
 * Decides how many RR sets each layer gets for choosing seeds, and draws them.
 *
 * <p>A layer gets enough worlds for each root to bring the standard error of a spread near its threshold below epsilon
 * times that threshold. Where that would be too much work for the graph's size, or more than the free memory, all
 * layers shrink alike. Work and memory are predicted from a probe of a few roots in each layer, and counted in
 * <em>entries</em>: one node in one block of packed RR sets. No reported bound depends on these choices, because the
 * margins follow from the numbers that were drawn.
 */
final class SamplePlanner {
    /** Tuning: the standard error aimed at is this share of epsilon times the threshold. Less takes more RR sets. */
    private static final double SHARE_OF_EPSILON = 0.8;

    /**
     * Tuning: the range of the worlds for each root, before shrinking. It limits the noise and the work at the
     * extremes.
     */
    private static final int FEWEST_WORLDS = 16;

    private static final int MOST_WORLDS = 1 << 24;

    /** Tuning: a refined layer gets so many times the RR sets, which trades time for a better final choice. */
    private static final double REFINEMENT = 12;

    /**
     * Tuning: the cap on the entries of one plan is a fixed amount plus some for each arc, up to a limit, and is scaled
     * by 1 / epsilon². It trades time for precision on large graphs.
     */
    private static final double ENTRIES_AT_DEFAULT_EPSILON = 6e6;

    private static final double FURTHER_ENTRIES_PER_ARC = 16;
    private static final double MOST_ENTRIES_AT_DEFAULT_EPSILON = 5e7;

    /** Tuning: the rest is room for the error of the probes, and for other jobs. */
    private static final double SHARE_OF_FREE_MEMORY = 0.6;

    /**
     * Tuning: a plan that is too large shrinks by this factor until it fits, or has reached the least scale. A factor
     * nearer to 1 wastes less of the allowance, and takes more tries.
     */
    private static final double SHRINKING = 0.8;

    private static final double LEAST_SCALE = 1e-12;

    // Tuning: once time has run out, a layer gets one world for each of a few roots, which is quick but rough.
    // There are at most so many, and their sets take at most so many passes over its arcs.
    private static final int ROOTS_WHEN_LATE = 256;
    private static final double PASSES_WHEN_LATE = 8;

    private final PersistenceProblem problem;
    private final SeedSpace space;
    private final TemporalGraph graph;
    private final Search.Algorithm algorithm;
    private final Accuracy accuracy;
    private final Execution execution;
    private final Contraction[] contractions;
    private final SampleCost[] costs;

    /** About how many seeds there will be. It only plans the samples. */
    private final int likelySeeds;

    /**
     * The RR sets for some layers.
     *
     * @param refinement 1 for the first RR sets, or {@link #REFINEMENT}
     * @param scale the share of the wanted RR sets that is left after shrinking
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record SamplePlan(int[] layers, double refinement, double scale) {}

    SamplePlanner(PersistenceProblem problem, SeedSpace space) {
        this.problem = problem;
        this.space = space;
        execution = problem.execution();
        graph = problem.networks().graph();
        algorithm = problem.settings().search().algorithm();
        accuracy = problem.accuracy();
        likelySeeds = space.required().length + space.likelyPicks();
        contractions = new Contraction[problem.networks().layerCount()];
        costs = new SampleCost[contractions.length];
        boolean merges = problem.settings().search().estimator() == Search.Estimator.COMPRESSED;
        execution.forEach("Sizing samples", costs.length, layer -> {
            Network network = problem.networks().network(layer);
            execution.memory().grow(PersistenceMemory.contraction(network.nodeCount(), network.arcCount(), merges));
            long key = key(Purpose.COMPRESSION, layer);
            contractions[layer] = merges
                    ? Contraction.ofStrongComponents(network, key, execution::checkCancelled)
                    : Contraction.none(network);
            costs[layer] = newSampler().probe(contractions[layer], key(Purpose.SIZING, layer));
        });
    }

    /** Samples every layer. */
    SampledProblem draw() {
        SamplePlan plan = withinMemory(withinWork(allLayers(), 1));
        // Refuses at once, and with the whole need, what would otherwise fail part of the way through.
        execution.memory().require(bytes(plan));
        return drawInto(new PackedRrSets[costs.length], plan, Purpose.CHOOSING);
    }

    /** The same problem with more and fresh RR sets in these layers, unless their number is fixed. */
    SampledProblem refine(SampledProblem sampled, int[] layers) {
        if (accuracy.samples() != null || execution.outOfTime()) {
            return sampled;
        }
        SamplePlan plan = withinMemory(withinWork(layers, REFINEMENT));
        PackedRrSets[] rrSets = sampled.rrSets().toArray(PackedRrSets[]::new);
        int[] improved = Arrays.stream(layers)
                .filter(layer ->
                        size(plan, layer).samples() > rrSets[layer].size().samples())
                .toArray();
        return drawInto(rrSets, new SamplePlan(improved, REFINEMENT, plan.scale), Purpose.REFINING);
    }

    long firstRrSetBytes() {
        return (long) PersistenceMemory.rrSetEntries(entries(withinWork(allLayers(), 1)));
    }

    /** All that the call may hold while it chooses. The first RR sets stay while the local search refines them. */
    long peakBytes() {
        boolean refines = algorithm.searchesLocally() && accuracy.samples() == null;
        long whileRefining = refines ? firstRrSetBytes() + bytes(withinWork(allLayers(), REFINEMENT)) : 0;
        long choosing = execution.memory().held() + Math.max(bytes(withinWork(allLayers(), 1)), whileRefining);
        long proving = PersistenceMemory.toProve(
                problem.networks(), space.picks(), Playoff.MOST_RIVALS, execution.concurrency());
        return algorithm == Search.Algorithm.EXACT ? choosing + proving : choosing;
    }

    private PackedSampler newSampler() {
        return new PackedSampler(problem.goal().values(), execution.memory(), execution);
    }

    private int[] allLayers() {
        return IntStream.range(0, costs.length).toArray();
    }

    private SampleSize size(SamplePlan plan, int layer) {
        int roots = costs[layer].availableRoots();
        Integer fixed = accuracy.samples();
        return fixed != null
                ? SampleSize.of(fixed, roots)
                : SampleSize.of(plan.scale * (roots * wantedWorlds(layer, plan.refinement)), roots)
                        .inWholeWords();
    }

    /**
     * With one world for each root, an estimate is a sum of independent coins, one for each root. Its variance is
     * therefore at most its mean, and at most a quarter of the roots.
     */
    private double wantedWorlds(int layer, double refinement) {
        PersistenceGoal goal = problem.goal();
        int snapshot = problem.networks().snapshot(layer);
        double ofSeeds = goal.countsIdleSeeds() ? goal.values().mean() * likelySeeds : 0;
        // Seeds that pass a snapshot by themselves may have been more than a budget needs to pay for.
        ofSeeds = space.objective().isThrifty() ? Math.min(ofSeeds, goal.needed(snapshot) / 2) : ofSeeds;
        // Where only active nodes count, one seed is taken to be active.
        if (goal.values().areAllOne() && goal.passes(snapshot, Math.max(1, ofSeeds))) {
            return LiveEdgeWorlds.PER_WORD;
        }
        double ofRoot = costs[layer].meanValue();
        double beyondSeeds = Math.max(1, (goal.needed(snapshot) - ofSeeds) / ofRoot);
        double worstVariance = Math.min(beyondSeeds, costs[layer].availableRoots() / 4.0);
        double error = SHARE_OF_EPSILON * accuracy.epsilon() * goal.needed(snapshot) / ofRoot;
        return Math.max(FEWEST_WORLDS, Math.min(MOST_WORLDS, refinement * worstVariance / (error * error)));
    }

    private SamplePlan withinWork(int[] layers, double refinement) {
        double finer = Accuracy.DEFAULT.epsilon() / accuracy.epsilon();
        double forGraph = ENTRIES_AT_DEFAULT_EPSILON + FURTHER_ENTRIES_PER_ARC * graph.arcCount();
        double forEpsilon = Math.min(MOST_ENTRIES_AT_DEFAULT_EPSILON, forGraph) * finer * finer;
        // Half of what an array can index leaves room for the error of the probes.
        double most = Math.min(RrSetIndex.MOST_ENTRIES / 2.0, forEpsilon);
        return shrunkUntil(new SamplePlan(layers, refinement, 1), smaller -> entries(smaller) <= most);
    }

    private SamplePlan withinMemory(SamplePlan plan) {
        double allowance = SHARE_OF_FREE_MEMORY * execution.availableMemory();
        if (accuracy.samples() != null || bytes(plan) <= allowance) {
            return plan;
        }
        execution.warn("Too little memory was free for the samples that `epsilon` asks for, so the seeds were chosen on"
                + " fewer and may be weaker. Their reported figures are as accurate as ever. Drop projections, enlarge"
                + " the heap or raise `epsilon`.");
        return shrunkUntil(plan, smaller -> bytes(smaller) <= allowance);
    }

    /** A number of RR sets that the user has fixed never shrinks. */
    private SamplePlan shrunkUntil(SamplePlan wanted, Predicate<SamplePlan> fits) {
        SamplePlan plan = wanted;
        while (accuracy.samples() == null && plan.scale > LEAST_SCALE && !fits.test(plan)) {
            execution.checkCancelled();
            plan = new SamplePlan(plan.layers, plan.refinement, plan.scale * SHRINKING);
        }
        return plan;
    }

    private double entries(SamplePlan plan) {
        return Arrays.stream(plan.layers)
                .mapToDouble(layer -> costs[layer].entries(size(plan, layer)))
                .sum();
    }

    /** The peak of choosing on the plan's RR sets, with the buffers in which each thread draws them. */
    private long bytes(SamplePlan plan) {
        int chains = algorithm.searchesLocally() ? Annealing.CHAINS : 1;
        long pool = space.required().length + StartingSolutions.largestPool(space);
        double bytes = PersistenceMemory.toChooseBesideLayers(graph, chains);
        double largest = 0;
        for (int layer : plan.layers) {
            SampleSize size = size(plan, layer);
            double entries = costs[layer].entries(size);
            int nodes = problem.networks().network(layer).nodeCount();
            long rows = algorithm == Search.Algorithm.LOCAL_SEARCH ? Math.min(pool, nodes) : nodes;
            bytes += PersistenceMemory.toChooseInLayer(
                    entries,
                    costs[layer].areRootsEqual() ? size.blocks() : 2 * size.blocks(),
                    nodes,
                    rows,
                    space.seedSetSize(),
                    chains);
            largest = Math.max(largest, entries);
        }
        return (long) (bytes + (double) execution.concurrency() * PackedSampler.bufferBytes(largest));
    }

    /** Once time has run out, a layer keeps the RR sets that it had, or gets very few if it had none. */
    private SampledProblem drawInto(PackedRrSets[] rrSets, SamplePlan plan, Purpose purpose) {
        Queue<PackedSampler> samplers = new ConcurrentLinkedQueue<>();
        execution.forEachWithScratch("Sampling", plan.layers.length, () -> {
            PackedSampler sampler = newSampler();
            samplers.add(sampler);
            return task -> {
                int layer = plan.layers[task];
                PackedRrSets drawn = execution.outOfTime()
                        ? null
                        : sampler.drawUnlessLate(contractions[layer], size(plan, layer), key(purpose, layer));
                if (drawn != null) {
                    rrSets[layer] = drawn;
                } else if (purpose == Purpose.CHOOSING) {
                    rrSets[layer] = sampler.draw(contractions[layer], sizeWhenLate(layer), key(purpose, layer));
                }
            };
        });
        samplers.forEach(PackedSampler::releaseBuffers);
        return new SampledProblem(problem, space, List.of(rrSets));
    }

    private SampleSize sizeWhenLate(int layer) {
        // An RR set tries the in-arcs of all its nodes.
        double affordable = PASSES_WHEN_LATE * costs[layer].availableRoots() / Math.max(1, costs[layer].nodesPerSet());
        return new SampleSize(
                (int) Math.ceil(Math.min(Math.min(costs[layer].availableRoots(), ROOTS_WHEN_LATE), affordable)), 1);
    }

    private long key(Purpose purpose, int layer) {
        return purpose.key(accuracy.randomSeed(), layer);
    }
}
