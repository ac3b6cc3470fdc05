package org.temporalinfluence.solver.choosing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.BudgetedGreedy;
import org.temporalinfluence.objective.BudgetedSwaps;
import org.temporalinfluence.objective.Knapsack;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.Picks;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.sampling.RrSetCollection;
import org.temporalinfluence.sampling.RrSetCoverage;
import org.temporalinfluence.sampling.SwappableCoverage;

/** Picks under a budget or for a target on the RR sets of a last round: greedy first, and then swaps. */
final class RrSetProposer implements Referee.Proposer {
    /** Tuning: so many nodes of each of three kinds may be swapped in. */
    private static final int SHORTLIST = 64;

    // Tuning: among many picks each is a small part of the whole, and greedy leaves next to nothing to swaps. They are
    // tried there only if the sets are small.
    private static final int FEW_PICKS = 100;
    private static final int FEW_ENTRIES = 1 << 17;

    // Tuning: swaps may take a millisecond or so, and this share of the work of drawing the sets.
    private static final double FREE_WORK = 1 << 16;
    private static final double SHARE_OF_WORK = 0.2;

    private final RrSetCollection collection;
    private final int[] sentinels;
    private final SeedSpace rest;
    private final BudgetedGreedy greedy;
    private final Execution execution;
    private final BitSet proven = new BitSet();

    RrSetProposer(RrSetCollection collection, SeedSpace space, Execution execution) {
        this.collection = collection;
        this.execution = execution;
        sentinels = space.freeAmong(collection.sentinels());
        rest = space.after(sentinels);
        greedy = new BudgetedGreedy(
                rest.freeNodes(), collection::newCoverage, rest.objective().costs());
    }

    @Override
    public Picks picksFor(double aim) {
        Objective objective = rest.objective().reaching(aim);
        Picks picks = greedy.bestFor(objective);
        boolean maySwapsPay = picks.nodes().length <= FEW_PICKS || collection.entryCount() <= FEW_ENTRIES;
        if (maySwapsPay || hasNeedless(picks, objective)) {
            int[] shortlist = maySwapsPay ? shortlistAround(picks.nodes()) : picks.nodes();
            try (SwappableCoverage coverage = new SwappableCoverage(collection, shortlist, true, execution)) {
                picks = new BudgetedSwaps(coverage, shortlist, objective, execution)
                        .improve(picks.nodes(), maySwapsPay ? FREE_WORK + SHARE_OF_WORK * collection.work() : 0);
            }
        }
        proven.clear();
        Arrays.stream(picks.nodes()).forEach(proven::set);
        return new Picks(greedy.byGainPerCost(picks.nodes(), objective), picks.spread(), picks.cost())
                .after(sentinels, objective.costs());
    }

    /** All but the sentinels, whose sets are not kept. */
    @Override
    public IntPredicate provenAmong(int[] picks) {
        return proven::get;
    }

    private boolean hasNeedless(Picks picks, Objective objective) {
        double[] losses = collection.lossesAmong(picks.nodes());
        return IntStream.range(0, losses.length)
                .anyMatch(i -> objective.canSpare(picks.nodes()[i], losses[i], picks.spread()));
    }

    /** The picks, and the leading nodes by gain and by gain for each unit of cost. */
    private int[] shortlistAround(int[] picks) {
        NodeWeights costs = rest.objective().costs();
        RrSetCoverage lone = collection.newCoverage();
        RrSetCoverage beside = collection.newCoverage();
        beside.addAll(picks);
        int[] others = rest.after(picks).freeNodes();
        IntToDoubleFunction lonePerCost = node -> Knapsack.perUnit(lone.gain(node), costs.of(node));
        // A gain beside the picks takes a pass over the node's sets, so only those that do well alone are asked.
        int[] promising =
                SeedSpace.leading(SHORTLIST * SHORTLIST, others, lonePerCost).toArray();
        return Stream.of(
                        Arrays.stream(picks),
                        SeedSpace.leading(SHORTLIST, others, lone::gain),
                        Arrays.stream(promising).limit(SHORTLIST),
                        SeedSpace.leading(
                                SHORTLIST, promising, node -> Knapsack.perUnit(beside.gain(node), costs.of(node))))
                .flatMapToInt(Function.identity())
                .distinct()
                .toArray();
    }
}
