package org.temporalinfluence.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.forecast.Predictor;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.reference.TinyCampaign;
import org.temporalinfluence.solver.future.FutureResult;
import org.temporalinfluence.solver.future.FutureSettings;
import org.temporalinfluence.solver.future.FutureSolver;
import org.temporalinfluence.solver.priority.PriorityGroup;
import org.temporalinfluence.solver.priority.PriorityResult;
import org.temporalinfluence.solver.spread.SpreadResult;
import org.temporalinfluence.solver.spread.SpreadSettings;
import org.temporalinfluence.solver.spread.SpreadSettings.Algorithm;
import org.temporalinfluence.solver.spread.SpreadSolver;

/** Values, costs, a budget and a target on plain cascades, held against exact enumeration. */
class CampaignsTest {
    private static final int NODES = 6;
    private static final int CONTACTS = 9;
    private static final Accuracy ACCURACY = new Accuracy(0.02, 1e-5, null, null, 0);

    @Property(seed = "1", tries = 200)
    void spreadKeepsItsLimitsAndAllItsClaims(@ForAll long seed) {
        Tiny tiny = new Tiny(seed, true);

        tiny.campaign.assertTrue(
                Solvers.spread(tiny.diffusion, ACCURACY),
                tiny.contacts.graph(),
                tiny::chances,
                SpreadResult::approximation,
                true);
    }

    @Property(seed = "2", tries = 90)
    void soDoTheBaselinesAndCelf(@ForAll long seed) {
        Algorithm algorithm =
                RandomCases.oneOf(new Random(~seed), List.of(Algorithm.DEGREE, Algorithm.RANDOM, Algorithm.CELF));
        Tiny tiny = new Tiny(seed, algorithm != Algorithm.CELF);

        tiny.campaign.assertTrue(
                new SpreadSolver(new SpreadSettings(tiny.diffusion, algorithm, ACCURACY)),
                tiny.contacts.graph(),
                tiny::chances,
                SpreadResult::approximation,
                false);
    }

    @Property(seed = "3")
    void soDoesFutureOnAForecastThatRepeatsTheLastSnapshot(@ForAll long seed) {
        Tiny tiny = new Tiny(seed, true);

        Diffusion once = new Diffusion(tiny.diffusion.model(), tiny.diffusion.probability(), RepeatedContacts.ONCE);
        Enumeration exact = new Enumeration(tiny.contacts.union(once));

        tiny.campaign.assertTrue(
                new FutureSolver(new FutureSettings(once, Predictor.LAST_SNAPSHOT, 0.5, Algorithm.RIS, ACCURACY)),
                tiny.contacts.graph(),
                seeds -> node -> exact.chanceOfReaching(node, seeds),
                FutureResult::approximation,
                false);
    }

    @Property(seed = "4", tries = 150)
    void priorityKeepsItsLimitsAndItsThresholdStaysACountOfNodes(@ForAll long seed) {
        Tiny tiny = new Tiny(seed, true);
        TinyCampaign campaign = tiny.campaign;
        Random random = new Random(~seed);
        List<Integer> group = RandomCases.nodes(random, NODES, 3);
        int threshold = random.nextInt(3);
        ToDoubleFunction<List<Integer>> ofGroup = seeds ->
                group.stream().mapToDouble(tiny.chances(seeds)::applyAsDouble).sum();
        ToDoubleFunction<List<Integer>> worth = seeds -> campaign.worthOf(tiny.chances(seeds));
        double target = campaign.target(worth.applyAsDouble(campaign.everyone()));
        double rounding = 1e-9 * campaign.worthOf(node -> 1);

        Plan<PriorityResult> plan = Jobs.run(
                1,
                job -> Solvers.priority(
                                tiny.diffusion, PriorityGroup.atLeast(threshold, RandomCases.toArray(group)), ACCURACY)
                        .plan(campaign.appraised(tiny.contacts.graph()), campaign.selection(target), job));

        PriorityResult result = plan.outcome();
        List<Integer> seeds = campaign.assertAllowed(plan);
        double reached = worth.applyAsDouble(seeds);
        boolean isMet = Boolean.TRUE.equals(plan.targetMet());
        assertThat(result.totalSpread()).isCloseTo(reached, within(rounding + 5 * result.standardError()));
        assertThat(reached + rounding).isGreaterThanOrEqualTo(isMet ? target : 0);
        assertThat(ofGroup.applyAsDouble(seeds) + 1e-9).isGreaterThanOrEqualTo(result.priorityLowerBound());
        List<List<Integer>> feasible = campaign.allowedSets().stream()
                .filter(rival -> ofGroup.applyAsDouble(rival) >= 1.1 * threshold)
                .toList();
        assertThat(result.thresholdMet() || feasible.isEmpty()).isTrue();
        assertThat(feasible)
                .filteredOn(rival ->
                        result.approximation() != null && (!isMet || campaign.costOf(rival) <= campaign.costOf(seeds)))
                .allMatch(rival -> result.approximation() * worth.applyAsDouble(rival) <= reached + rounding);
        assertThat(campaign.lessOnePick(seeds))
                .filteredOn(fewer -> campaign.isThrifty())
                .allMatch(fewer -> worth.applyAsDouble(fewer) < reached
                        || ofGroup.applyAsDouble(fewer) < ofGroup.applyAsDouble(seeds));
    }

    @Property(seed = "5", tries = 30)
    void loneSpreadsCountWorth(@ForAll long seed) {
        Tiny tiny = new Tiny(seed, false);

        double[] spreads = Jobs.run(
                1,
                job -> Solvers.spread(tiny.diffusion, ACCURACY)
                        .loneSpreads(tiny.campaign.appraised(tiny.contacts.graph()), tiny.campaign.appraisal(), job));

        assertThat(spreads)
                .containsExactly(
                        IntStream.range(0, NODES)
                                .mapToDouble(node -> tiny.campaign.worthOf(tiny.chances(List.of(node))))
                                .toArray(),
                        within(0.02 * tiny.campaign.worthOf(node -> 1)));
    }

    private static final class Tiny {
        final Contacts contacts;
        final Diffusion diffusion;
        final TinyCampaign campaign;
        private final Enumeration exact;

        Tiny(long seed, boolean mayHaveTarget) {
            Random random = new Random(seed);
            contacts = Contacts.random(random, NODES, 1, CONTACTS);
            diffusion = RandomCases.diffusion(random, CONTACTS);
            campaign = new TinyCampaign(random, NODES, mayHaveTarget);
            exact = new Enumeration(contacts.union(diffusion));
        }

        IntToDoubleFunction chances(List<Integer> seeds) {
            return node -> exact.chanceOfReaching(node, seeds);
        }
    }
}
