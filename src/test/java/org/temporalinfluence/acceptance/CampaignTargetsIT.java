package org.temporalinfluence.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Plan;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.persistence.DurationRule;
import org.temporalinfluence.solver.persistence.PersistenceResult;
import org.temporalinfluence.solver.persistence.PersistenceSettings;
import org.temporalinfluence.solver.persistence.PersistenceSolver;
import org.temporalinfluence.solver.persistence.Search;
import org.temporalinfluence.solver.persistence.Threshold;
import org.temporalinfluence.solver.spread.SpreadResult;

/** Budgets, values and targets on real networks, as the plain simulator scores them. The benchmark adds Epinions. */
class CampaignTargetsIT {
    private static final double SIMULATOR_ERROR = 0.002;

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void seedsComeWithinAPercentOfAPlainGreedy(int index) {
        CampaignCase known = CampaignCase.ALL.get(index);
        known.network().assumePresent();
        PricedNetwork priced = PricedNetwork.of(known.network());
        IntToDoubleFunction worth = node -> priced.values()[node];

        assertReaches(
                priced,
                Selection.ofBudget(known.budget()).appraisedBy(PricedNetwork.COSTS),
                node -> 1,
                0.99 * known.withCosts());
        assertReaches(
                priced,
                Selection.of(CampaignCase.SEEDS).appraisedBy(PricedNetwork.VALUES),
                worth,
                0.99 * known.withValues());
        assertThat(assertReaches(
                                priced,
                                Selection.ofBudget(known.budget()).appraisedBy(PricedNetwork.BOTH),
                                worth,
                                0.99 * known.withBoth())
                        .totalCost())
                .isLessThanOrEqualTo(known.budget());
        Plan<SpreadResult> forTarget =
                assertReaches(priced, Selection.ofTarget(known.target()), node -> 1, known.target());
        assertThat(forTarget.targetMet()).isTrue();
        assertThat(forTarget.costs()).hasSizeLessThanOrEqualTo(known.mostSeedsForTarget());
    }

    @Test
    void aWorthThatIsHeavyTailedAndMostlyNearZeroIsReportedTruly() {
        RealNetwork.WIKI_VOTE.assumePresent();
        PricedNetwork usual = PricedNetwork.of(RealNetwork.WIKI_VOTE);
        double[] values = new Random(1)
                .doubles(usual.values().length)
                .map(draw -> 1e-6 / Math.pow(1 - draw, 1.5))
                .toArray();
        PricedNetwork priced = new PricedNetwork(usual.sliced(), values, usual.costs());
        // The few who hold most of the worth cannot be seeded themselves.
        int[] richest = IntStream.range(0, values.length)
                .filter(node -> values[node] > 1e-3)
                .toArray();

        assertReaches(
                priced,
                Selection.ofBudget(200).appraisedBy(PricedNetwork.BOTH).excluding(richest),
                node -> values[node],
                0);
    }

    @Test
    void sixSeedsLastForTwoHundredDaysOfDept3() {
        RealNetwork.DEPT3.assumePresent();
        Contacts contacts = RealNetwork.DEPT3.byDay().contacts();
        PersistenceSolver solver = new PersistenceSolver(new PersistenceSettings(
                new Threshold.Share(0.1, Threshold.Population.ALL_NODES),
                new DurationRule(2, 2),
                Diffusion.DEFAULT,
                Search.DEFAULT,
                Accuracy.DEFAULT));

        Plan<PersistenceResult> plan = Jobs.run(2, job -> solver.plan(contacts.graph(), Selection.ofTarget(200), job));

        assertThat(plan.targetMet()).isTrue();
        assertThat(plan.outcome().seeds()).hasSize(6);
    }

    private static Plan<SpreadResult> assertReaches(
            PricedNetwork priced, Selection selection, IntToDoubleFunction worth, double least) {
        Plan<SpreadResult> plan = Jobs.run(
                2, job -> Solvers.spread(Diffusion.DEFAULT, Accuracy.DEFAULT).plan(priced.graph(), selection, job));
        double simulated = priced.simulated(
                RandomCases.nodesOf(plan.outcome()), worth, least > 0 ? SIMULATOR_ERROR : 2 * SIMULATOR_ERROR);
        assertThat(simulated).isGreaterThanOrEqualTo(least);
        assertThat(plan.outcome().totalSpread()).isCloseTo(simulated, withinPercentage(1.5));
        return plan;
    }
}
