package org.temporalinfluence.solver.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainPersistence;
import org.temporalinfluence.reference.PlainSnapshot;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.TinyCampaign;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Plan;

/** Values, costs, a budget and a target, held against the exact persistence of every allowed seed set. */
class PersistenceCampaignsTest {
    private static final int NODES = 7;
    private static final int SNAPSHOTS = 10;
    private static final int CONTACTS = 7;

    @Property(seed = "1", tries = 120)
    void itKeepsItsLimitsAndAllItsClaims(@ForAll long seed, @ForAll boolean isCertain) {
        Tiny tiny = new Tiny(seed, isCertain);
        Search.Algorithm algorithm = seed % 5 == 0 ? Search.Algorithm.DEGREE : Search.Algorithm.LOCAL_SEARCH;
        TinyCampaign campaign = tiny.campaign;
        int target = (int) Math.ceil(campaign.target(SNAPSHOTS));
        // Uncertain spreads that lie so near the threshold may be taken for either side.
        double slack = isCertain ? 0 : 0.03;

        Plan<PersistenceResult> plan = Jobs.run(
                1,
                job -> tiny.solver(algorithm)
                        .plan(campaign.appraised(tiny.contacts.graph()), campaign.selection(target), job));

        PersistenceResult result = plan.outcome();
        List<Integer> seeds = campaign.assertAllowed(plan);
        boolean isMet = Boolean.TRUE.equals(plan.targetMet());
        List<List<Integer>> rivals = campaign.allowedSets().stream()
                .filter(rival -> !isMet || campaign.costOf(rival) <= campaign.costOf(seeds))
                .toList();
        assertThat(result.persistence()).isBetween(tiny.persistence(seeds, -slack), tiny.persistence(seeds, slack));
        assertThat(result.totalSpread())
                .isCloseTo(
                        IntStream.range(0, SNAPSHOTS)
                                .mapToDouble(snapshot -> tiny.spread(snapshot, seeds))
                                .average()
                                .orElseThrow(),
                        within(5 * result.standardError() + 1e-9 * campaign.worthOf(node -> 1)));
        assertThat(tiny.persistence(seeds, 0)).isGreaterThanOrEqualTo(isMet ? target : 0);
        assertThat(rivals).allMatch(rival -> tiny.persistence(rival, 0) <= result.upperBound(), "within the bound");
        assertThat(campaign.lessOnePick(seeds))
                .filteredOn(fewer -> campaign.isThrifty())
                .allMatch(fewer -> tiny.persistence(fewer, -slack) < tiny.persistence(seeds, slack), "less persistent");
        if (algorithm == Search.Algorithm.LOCAL_SEARCH) {
            assertThat(rivals)
                    .noneMatch(rival -> isMet
                            ? 1.5 * campaign.costOf(rival) < campaign.costOf(seeds)
                                    && tiny.persistence(rival, -slack) >= target
                            : tiny.persistence(rival, -slack) > tiny.persistence(seeds, slack) + 1);
        }
    }

    @Property(seed = "2", tries = 20)
    void loneSpreadsCountWorth(@ForAll long seed) {
        Tiny tiny = new Tiny(seed, false);

        double[] spreads = Jobs.run(
                1,
                job -> tiny.solver(Search.Algorithm.LOCAL_SEARCH)
                        .loneSpreads(tiny.campaign.appraised(tiny.contacts.graph()), tiny.campaign.appraisal(), job));

        for (int node = 0; node < NODES; node++) {
            List<Integer> alone = List.of(node);

            double exact = IntStream.range(0, SNAPSHOTS)
                    .mapToDouble(snapshot -> tiny.spread(snapshot, alone))
                    .average()
                    .orElseThrow();
            assertThat(spreads[node]).isCloseTo(exact, within(0.01 * tiny.campaign.worthOf(any -> 1)));
        }
    }

    private static final class Tiny {
        final Contacts contacts;
        final TinyCampaign campaign;
        private final Diffusion diffusion;
        private final Threshold threshold;
        private final DurationRule rule;
        private final List<PlainSnapshot> snapshots;
        private final List<Enumeration> exact;
        private final Map<Set<Integer>, double[]> known = new HashMap<>();

        Tiny(long seed, boolean isCertain) {
            Random random = new Random(seed);
            contacts = Contacts.random(random, NODES, SNAPSHOTS, CONTACTS);
            diffusion = isCertain ? TinyProblem.CERTAIN : RandomCases.diffusion(random, CONTACTS);
            campaign = new TinyCampaign(random, NODES, true);
            Threshold.Population population = RandomCases.oneOf(random, List.of(Threshold.Population.values()));
            double coverage = 0.2 + 0.6 * random.nextDouble();
            threshold = random.nextBoolean()
                    ? new Threshold.Share(coverage, population)
                    : new Threshold.Count(coverage * campaign.worthOf(node -> 1), population);
            int minDuration = 1 + random.nextInt(2);
            rule = new DurationRule(minDuration, minDuration + random.nextInt(2));
            snapshots = contacts.snapshots(diffusion);
            exact = snapshots.stream().map(Enumeration::new).toList();
        }

        PersistenceSolver solver(Search.Algorithm algorithm) {
            return new PersistenceSolver(new PersistenceSettings(
                    threshold,
                    rule,
                    diffusion,
                    new Search(algorithm, Search.Estimator.SAMPLED, 0.2),
                    new Accuracy(0.01, 1e-4, null, null, 0)));
        }

        double spread(int snapshot, List<Integer> seeds) {
            return known.computeIfAbsent(
                            Set.copyOf(seeds),
                            set -> IntStream.range(0, SNAPSHOTS)
                                    .mapToDouble(each -> campaign.worthOf(node ->
                                            counts(each, node) ? exact.get(each).chanceOfReaching(node, seeds) : 0))
                                    .toArray())[snapshot];
        }

        /** With every spread raised by this share. */
        int persistence(List<Integer> seeds, double slack) {
            boolean[] passes = DurationRule.pattern(SNAPSHOTS, snapshot -> {
                double population = campaign.worthOf(node -> counts(snapshot, node) ? 1 : 0);
                double needed = threshold instanceof Threshold.Share share
                        ? share.coverage() * population
                        : ((Threshold.Count) threshold).minSpread();
                return population > 0 && spread(snapshot, seeds) * (1 + slack) >= needed;
            });
            return PlainPersistence.of(passes, rule.minDuration(), rule.window());
        }

        private boolean counts(int snapshot, int node) {
            return threshold.population() == Threshold.Population.ALL_NODES
                    || snapshots.get(snapshot).activeNodes().contains(node);
        }
    }
}
