package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.objective.BudgetedGreedy;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.RrSetStream;
import org.temporalinfluence.solver.ChosenSeeds;

/**
 * One round of {@link OpimC}: greedy seeds on a collection of RR sets, a bound on what any seeds cover of it, and
 * whether to stop. Fresh sets are drawn only for a certificate.
 */
public final class OpimRound {
    /** Tuning: the standard errors by which a candidate must trail to drop out of a race. */
    static final double CLEAR_LEAD = 2;

    /**
     * Tuning: the standard errors by which a candidate must lead to overturn a race, which is costly if it is a
     * mistake.
     */
    static final double SURE_LEAD = 4;

    /** Tuning: seeds have settled once more sets promise less than this share of epsilon. */
    private static final double SETTLED_SHARE = 0.4;

    /**
     * Tuning: capped sets cost next to nothing beside the giant cascade that they leave out, so they settle for less.
     */
    private static final double SETTLED_SHARE_IF_CAPPED = 0.2;

    // Tuning: beyond this much work, seeds settle a little sooner, and no sets are drawn just for a tighter
    // certificate.
    private static final double HEAVY_WORK = 1 << 23;
    private static final double SETTLED_SHARE_IF_HEAVY = 0.7;

    /**
     * Tuning: with costs, many more nodes nearly tie, and sorting them out gains little for many sets. Heavy work then
     * takes all of epsilon.
     */
    private static final double SETTLED_SHARE_WITH_COSTS = 0.7;

    /** Tuning: picks that no other node comes near need only this share of the sets, for their certificate's sake. */
    private static final double SHARE_FOR_CLEAR_LEADERS = 1.0 / 4;

    // Tuning: a glance only has to show whether a certificate is within reach, so few fresh sets will do.
    private static final int FEWEST_AT_A_GLANCE = 4096;
    private static final int SETS_PER_GLANCE = 8;

    /** Tuning: the fresh sets grow with the others, so that both bounds tighten. */
    private static final int SETS_PER_FRESH_SET = 4;

    private final Certificate certificate;
    private final SeedSpace space;
    private final RrSetCollection collection;
    private final int[] sentinels;
    private final int number;
    private final RrSetCoverage coverage;
    private final int[] seeds;
    private final GreedySeeds greedy;
    private final NodeWeights costs;
    private GreedySeeds.@Nullable Margins margins;
    private @Nullable Double approximation;

    /** The collection must not grow while this round is in use. Its sentinels start with the required seeds. */
    OpimRound(Certificate certificate, RrSetCollection collection, int number) {
        this.certificate = certificate;
        this.collection = collection;
        sentinels = collection.sentinels();
        this.number = number;

        space = certificate.space();
        costs = space.objective().costs();
        greedy = GreedySeeds.on(collection, space);
        coverage = greedy.coverage();
        seeds = greedy.seeds();
    }

    public int[] seeds() {
        return seeds.clone();
    }

    /** The required seeds, and any that were fixed early. */
    public int[] sentinels() {
        return sentinels.clone();
    }

    /** The sets that the seeds were chosen on. They stay in memory until it is closed. */
    public RrSetCollection collection() {
        return collection;
    }

    /** Picks for a budget or a target on this round's sets. They start with its sentinels. */
    public Referee.Proposer proposer() {
        return new RrSetProposer(collection, space, certificate.execution());
    }

    /** Its seeds, after whatever a budget or a target asks for beyond greedy. They have no certificate yet. */
    public ChosenSeeds settledBy(Referee referee) {
        return space.objective().isThrifty() ? referee.settle(proposer()) : new ChosenSeeds(seeds(), null);
    }

    /** The certificate of this round's own seeds. The first call draws the fresh sets. */
    public double approximation() {
        if (approximation == null) {
            approximation = certify(seeds, margins().bound(), number);
        }
        return approximation;
    }

    /** The certificate of seeds that were found another way. Delta allows for one call in a round. */
    public double approximationOf(ChosenSeeds others) {
        boolean hasTarget = space.objective().hasTarget();
        if (!hasTarget && new IntOpenHashSet(others.seeds()).equals(new IntOpenHashSet(seeds))) {
            return approximation();
        }
        double bound = hasTarget
                ? new BudgetedGreedy(
                                space.after(space.freeAmong(sentinels)).freeNodes(), collection::newCoverage, costs)
                        .relaxed(space.rivalsOf(others.seeds(), others.meetsTarget()))
                        .bound()
                : margins().bound();
        return certify(others.seeds(), bound, Certificate.MOST_ROUNDS + number);
    }

    /** Whether a certificate of so much is all that sampling on would be for. */
    boolean isGuaranteed(double certified) {
        return certificate.meetsGuarantee(
                certified,
                margins().bound() == 0 ? 0 : coverage.value() / margins().bound());
    }

    /** The free nodes that, even alone, are not clearly worth less than the last pick. */
    public int[] contenders() {
        int[] rivals = loneRivalsWithin(CLEAR_LEAD);
        // The picks that spend the last of a budget may add less than that.
        return space.objective().countsSeeds()
                ? rivals
                : IntStream.concat(Arrays.stream(rivals), Arrays.stream(space.freeAmong(seeds)))
                        .distinct()
                        .toArray();
    }

    /** The entries of the sets that sampling on would draw. Their count doubles, so it may overshoot by that much. */
    public double entriesWanted() {
        return 2 * setsWanted() * collection.entriesPerSet();
    }

    /** What the node would have to add to be worth its cost as much as the last pick is. */
    double gainNeededBy(int node) {
        return margins().lastGainPerCost() * costs.of(node);
    }

    /** The most that the cost of this seed would buy if it were spent on further ones. */
    double gainInPlaceOf(int seed) {
        return margins().nextGainPerCost() * costs.of(seed);
    }

    int pickCount() {
        return seeds.length - space.required().length;
    }

    /** The seeds' spread on the sets that chose them. */
    double ownSpread() {
        return coverage.value();
    }

    /**
     * Whether one of this round's seeds would clearly add more to the {@code others} than a last pick does. Forward
     * simulation overlooks a node whose worth lies in rare large cascades, and RR sets do not.
     */
    boolean hasSeedOverlookedBy(int[] others) {
        RrSetCoverage ofOthers = coverageOf(others);
        IntOpenHashSet counted = new IntOpenHashSet(others);
        counted.addAll(IntList.of(sentinels));
        return Arrays.stream(seeds)
                .filter(seed -> !counted.contains(seed))
                .anyMatch(seed -> ofOthers.gain(seed) - gainNeededBy(seed)
                        > SURE_LEAD * ofOthers.standardErrorAt(ofOthers.gain(seed), seed));
    }

    /** Whether as many fresh sets as choosing ones could be expected to give the guarantee. */
    boolean looksGuaranteed() {
        int glance = Math.min(collection.size(), Math.max(collection.size() / SETS_PER_GLANCE, FEWEST_AT_A_GLANCE));
        double share = certificate
                .onFreshSets(seeds, glance, collection.workPerWholeSet(), number)
                .share();
        return isGuaranteed(certificate.approximation(
                seeds,
                new RrSetStream.Covered(collection.size(), share),
                certificate.optimumAtMost(margins().bound(), collection.size())));
    }

    /**
     * Whether to stop: either the seeds have settled and are guaranteed, or more sets would not tighten the bounds. In
     * the second case the certificate may be below 1 − 1/e − epsilon.
     *
     * @param earlier the seeds that the first {@code earlierSets} of the collection gave
     */
    boolean isGoodEnough(int[] earlier, int earlierSets) {
        if (space.leavesNoChoice() || space.freeAmong(seeds).length == 0) {
            return collection.size() >= setsWanted();
        }
        // Sentinels can put the guarantee out of reach, so tight bounds end the sampling too.
        return certificate.areBoundsTight(coverage.value(), collection.size())
                || (hasSettled(earlier, earlierSets) && isGuaranteed(approximation()));
    }

    /** The number of sets that measure the seeds' spread well enough to compare it to within epsilon. */
    double setsWanted() {
        double mass = certificate.distribution().sampledMass();
        double share = (coverage.value() - coverage.unsampledSeeds()) / mass;
        // Where seeds may be worth next to nothing themselves, that no set was covered does not show that none would
        // be.
        share = space.objective().values().areAllOne() ? share : Math.max(share, 1.0 / collection.size());
        // That every set was covered does not show that all would be.
        double variance = mass * mass * share * Math.max(1 - share, 1.0 / collection.size());
        return certificate
                .accuracy()
                .samplesToCompare(coverage.value(), variance, space.objective().values());
    }

    /**
     * Whether more sets would hardly give better seeds. What the last sets gained over the earlier seeds shows how much
     * is left to gain. Both are measured on the same sets, so most of the noise cancels.
     */
    private boolean hasSettled(int[] earlier, int earlierSets) {
        int size = collection.size();
        boolean areEnough = size >= setsWanted() || (isHeavy() && size >= setsToTellRivals());
        if (!areEnough || earlierSets == 0) {
            return size >= SHARE_FOR_CLEAR_LEADERS * setsWanted()
                    && space.objective().countsSeeds()
                    && loneRivalsWithin(SURE_LEAD).length <= space.picks();
        }
        // For a target, better seeds are cheaper ones.
        double saved = space.objective().hasTarget()
                ? (costs.sumOf(earlier) - costs.sumOf(seeds)) * margins().nextGainPerCost()
                : 0;
        double gained = coverage.value() - coverageOf(earlier).value() + saved;
        double leftToGain = gained * Math.sqrt((double) earlierSets / (size - earlierSets));
        return leftToGain <= settledShare() * certificate.accuracy().epsilon() * coverage.value();
    }

    private GreedySeeds.Margins margins() {
        margins = margins != null ? margins : greedy.margins().get();
        return margins;
    }

    private double settledShare() {
        if (!costs.areAllOne()) {
            return isHeavy() ? 1 : SETTLED_SHARE_WITH_COSTS;
        }
        if (isHeavy()) {
            return SETTLED_SHARE_IF_HEAVY;
        }
        return 2 * collection.workPerSet() < collection.workPerWholeSet() ? SETTLED_SHARE_IF_CAPPED : SETTLED_SHARE;
    }

    private boolean isHeavy() {
        return collection.work() > certificate.accuracy().scaled(HEAVY_WORK);
    }

    /**
     * Other seeds can win only sets that these leave uncovered, and lose about as many. In a giant cascade those are
     * few, so it takes fewer sets to compare seeds than to measure them.
     */
    private double setsToTellRivals() {
        double disputed = 2
                * (costs.sumOf(space.freeAmong(seeds)) * margins().nextGainPerCost()
                        + pickCount() * SURE_LEAD * coverage.spreadPerSet());
        return certificate
                .accuracy()
                .samplesToCompare(
                        coverage.value(),
                        certificate.distribution().sampledMass() * disputed,
                        space.objective().values());
    }

    private int[] loneRivalsWithin(double standardErrors) {
        RrSetCoverage lone = collection.newCoverage();
        return Arrays.stream(space.freeNodes())
                .filter(node -> lone.gain(node)
                        >= gainNeededBy(node) - standardErrors * lone.standardErrorAt(gainNeededBy(node), node))
                .toArray();
    }

    private RrSetCoverage coverageOf(int[] others) {
        RrSetCoverage ofOthers = collection.newCoverage();
        IntOpenHashSet counted = new IntOpenHashSet(sentinels);
        Arrays.stream(others).filter(counted::add).forEach(ofOthers::add);
        return ofOthers;
    }

    /** The fresh sets are as many as the choosing ones, unless fewer will do or they would take more work. */
    private double certify(int[] someSeeds, double bound, int check) {
        double affordable = collection.work() / Math.max(1, collection.workPerWholeSet());
        double useful = Math.max(setsWanted(), collection.size() / (double) SETS_PER_FRESH_SET);
        int fresh = (int) Math.min(collection.size(), Math.max(FEWEST_AT_A_GLANCE, Math.min(useful, affordable)));
        return certificate.approximation(
                someSeeds,
                certificate.onFreshSets(someSeeds, fresh, collection.workPerWholeSet(), check),
                certificate.optimumAtMost(bound, collection.size()));
    }
}
