package org.temporalinfluence.solver.choosing;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.Picks;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.measuring.MissedNodes;
import org.temporalinfluence.solver.measuring.NeedlessSeeds;
import org.temporalinfluence.solver.measuring.TargetCheck;

/**
 * Has the last word on seeds under a budget or for a target, by the true model and on samples of its own. It leaves out
 * the needless ones, and says whether the rest reach the target. Use an instance for one choice.
 *
 * <p>The samples that choose seeds flatter them, and may even follow a simpler model. So a search for a target is given
 * an <em>aim</em>, and each check moves that by as much as the seeds missed the target or overshot it.
 */
public final class Referee {
    /** Tuning: two or three tries mostly do. From the last few on, the margin doubles each time. */
    private static final int MOST_TRIES = 10;

    private static final int TRIES_AT_USUAL_MARGIN = 4;

    /** Tuning: one round mostly does, unless a further seed can undo what others reached. */
    private static final int MOST_FILLING_ROUNDS = 4;

    /** Guarantee: an aim that lies this share above a spread is not reached by the same seeds. */
    private static final double JUST_ABOVE = 1e-9;

    /** Tuning: no check moves the aim by more than this factor, as its estimate may be near 0. */
    private static final double FASTEST_RISE = 4;

    private final PreparedModel model;
    private final SeedSpace space;
    private final Pruner pruner;
    private final TargetCheck.Simulators simulators;
    private final TargetCheck check;
    private final Accuracy accuracy;
    private final Execution execution;
    private double aim;

    /** Leaves out the picks that add nothing to the others, unless they are {@code known} to be needed. */
    public interface Pruner {
        int[] neededAmong(int[] picks, IntPredicate known);
    }

    /** A search on fixed samples. */
    public interface Proposer {
        /** The best picks within the limits. Where the aim is finite, those are the cheapest that reach it. */
        Picks picksFor(double aim);

        /** Those of the picks that the samples show to add something to the others. */
        default IntPredicate provenAmong(int[] picks) {
            return pick -> false;
        }

        /** For a search that took these picks as required. They are proposed with the others. */
        default Proposer after(int[] fixed, IntPredicate areProven, NodeWeights costs) {
            Proposer ofRest = this;
            return new Proposer() {
                @Override
                public Picks picksFor(double aim) {
                    return ofRest.picksFor(aim).after(fixed, costs);
                }

                @Override
                public IntPredicate provenAmong(int[] picks) {
                    return ofRest.provenAmong(picks).or(areProven.and(new IntOpenHashSet(fixed)::contains));
                }
            };
        }
    }

    /** For a model in which seeds reach the union of what each reaches alone. */
    public Referee(
            PreparedModel model,
            TargetCheck.Simulators simulators,
            SeedSpace space,
            Accuracy accuracy,
            Execution execution) {
        this(
                model,
                simulators,
                (picks, known) -> new NeedlessSeeds(model, space, accuracy, execution).leftOutOf(picks, known),
                space,
                accuracy,
                execution);
    }

    public Referee(
            PreparedModel model,
            TargetCheck.Simulators simulators,
            Pruner pruner,
            SeedSpace space,
            Accuracy accuracy,
            Execution execution) {
        this.model = model;
        this.space = space;
        this.pruner = pruner;
        this.simulators = simulators;
        this.accuracy = accuracy;
        this.execution = execution;
        check = new TargetCheck(model, simulators, space.objective(), accuracy, execution);
        aim = firstAim();
    }

    /** The seeds of a baseline, which takes the free nodes in this order. */
    public ChosenSeeds inOrder(int[] ranked) {
        return space.objective().isThrifty()
                ? cheapestOf(new RankedPicks(ranked, space, simulators, accuracy, execution))
                : of(space.firstOf(ranked));
    }

    /** The seeds of a search that knows no target. */
    public ChosenSeeds of(int[] picks) {
        return space.objective().isThrifty()
                ? settle(aim -> new Picks(picks, 0, 0))
                : new ChosenSeeds(space.withRequired(picks), null);
    }

    /**
     * The seeds, without a certificate yet. A search may end with room to spare, since its samples show nothing more to
     * gain. Nodes that the true model shows to be missed then fill that room, as far as a target needs them.
     */
    public ChosenSeeds settle(Proposer proposer) {
        ChosenSeeds found = cheapestOf(proposer);
        int[] proposed = space.freeAmong(found.seeds());
        IntPredicate proven = proposer.provenAmong(proposed).and(new IntOpenHashSet(proposed)::contains);
        for (int round = 0; round < MOST_FILLING_ROUNDS && !found.meetsTarget() && !execution.outOfTime(); round++) {
            int[] picks = space.freeAmong(found.seeds());
            SeedSpace rest = space.after(picks);
            int[] missed = MissedNodes.of(model, rest, accuracy, execution);
            if (missed.length == 0) {
                break;
            }
            aim = firstAim();
            found = cheapestOf(new RankedPicks(missed, rest, simulators, accuracy, execution)
                    .after(picks, proven, space.objective().costs()));
            if (Arrays.equals(picks, space.freeAmong(found.seeds()))) {
                break;
            }
        }
        return found;
    }

    /** It is low, since seeds that reach the target for certain need no margin. */
    private double firstAim() {
        return space.objective().target() * (1 - accuracy.epsilon());
    }

    /** The cheapest proposal that is shown to reach the target, or else the last. */
    private ChosenSeeds cheapestOf(Proposer proposer) {
        Objective objective = space.objective();
        if (!objective.hasTarget()) {
            return new ChosenSeeds(neededOf(proposer.picksFor(Objective.UNLIMITED), proposer), null);
        }
        double tooLow = 0;
        double costToBeat = Double.POSITIVE_INFINITY;
        int[] best = {};
        for (int tries = 1; tries <= MOST_TRIES; tries++) {
            // There may be no time for a second try.
            boolean isLate = execution.outOfTime();
            aim = isLate ? Math.max(aim, objective.target() * (1 + 2 * accuracy.epsilon())) : aim;
            Picks picks = proposer.picksFor(aim);
            if (picks.cost() >= costToBeat) {
                break;
            }
            int[] seeds = neededOf(picks, proposer);
            TargetCheck.Verdict verdict = check.of(seeds);
            boolean isMet = verdict.isMet() || costToBeat < Double.POSITIVE_INFINITY;
            best = verdict.isMet() || !isMet ? seeds : best;
            costToBeat = verdict.isMet() ? picks.cost() : costToBeat;
            tooLow = verdict.isMet() ? tooLow : Math.max(aim, picks.spread()) * (1 + JUST_ABOVE);
            double wanted =
                    objective.target() + Math.scalb(verdict.margin(), Math.max(0, tries - TRIES_AT_USUAL_MARGIN));
            double next = Math.max(tooLow, picks.spread() * Math.min(FASTEST_RISE, wanted / verdict.spread()));
            boolean isOutOfReach = picks.spread() < aim * (1 - JUST_ABOVE);
            boolean mayDoBetter =
                    verdict.isMet() ? next < Math.min(aim, picks.spread()) * (1 - accuracy.epsilon()) : !isOutOfReach;
            if (!mayDoBetter || isLate) {
                break;
            }
            aim = next;
        }
        return new ChosenSeeds(best, null, costToBeat < Double.POSITIVE_INFINITY);
    }

    private int[] neededOf(Picks picks, Proposer proposer) {
        return space.withRequired(pruner.neededAmong(picks.nodes(), proposer.provenAmong(picks.nodes())));
    }
}
