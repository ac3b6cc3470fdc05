package org.temporalinfluence.solver.cpsir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.temporalinfluence.reference.RandomCases.nodesOf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.diffusion.wake.Waking.Rule;
import org.temporalinfluence.graph.Pairs;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.TinyCampaign;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.cpsir.CpsirSettings.Algorithm;

class CpsirSolverTest {
    @Test
    void underRefreshBothAlgorithmsComeNearTheOptimumAndTheCertificateHolds() {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            TinyWaking tiny = TinyWaking.random(random, Rule.REFRESH);
            int size = 1 + random.nextInt(2);
            double optimum = optimum(tiny, size);
            double least = size == 1 ? 0.96 : 0.75;

            CpsirResult result = tiny.solve(Algorithm.RIS, size, 2);

            assertThat(tiny.exact(nodesOf(result)).spread()).isGreaterThan(least * optimum);
            assertThat(result.approximation())
                    .isBetween(0.61, tiny.exact(nodesOf(result)).spread() / optimum + 1e-9);
            assertThat(tiny.exact(nodesOf(tiny.solve(Algorithm.CELF, size, 2))).spread())
                    .isGreaterThan(least * optimum);
        }
    }

    @Test
    void underOriginalTheSeedsAreNeverWorseThanThoseOfRefresh() {
        Random random = new Random(2);
        int improved = 0;
        for (int i = 0; i < 60; i++) {
            TinyWaking tiny = TinyWaking.random(random, Rule.ORIGINAL);
            double start = tiny.exact(nodesOf(tiny.under(Rule.REFRESH).solve(Algorithm.RIS, 2, 2)))
                    .spread();

            CpsirResult result = tiny.solve(Algorithm.RIS, 2, 2);

            double spread = tiny.exact(nodesOf(result)).spread();
            assertThat(spread).isGreaterThan(start - 1e-3).isGreaterThan(0.95 * optimum(tiny, 2));
            assertThat(result.approximation()).isNull();
            assertThat(tiny.exact(nodesOf(tiny.solve(Algorithm.CELF, 1, 2))).spread())
                    .isGreaterThan(0.95 * optimum(tiny, 1));
            improved += spread > start + 0.02 ? 1 : 0;
        }
        assertThat(improved).isPositive();
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void neitherTheOrderOfRowsNorTheThreadsChangeAnything(Rule rule) {
        Contacts contacts = Contacts.random(new Random(3), 12, 30, 30);
        List<Contacts.Row> shuffled = new ArrayList<>(contacts.rows());
        Collections.shuffle(shuffled, new Random(4));
        Waking waking = new Waking(new Probability.FromProperty(Contacts.PROPERTY), 0.5, 0.1, 5, 0.1, rule);

        assertThat(new TinyWaking(new Contacts(12, 30, shuffled), waking).solve(Algorithm.RIS, 3, 1))
                .isEqualTo(new TinyWaking(contacts, waking).solve(Algorithm.RIS, 3, 2));
    }

    /**
     * Node 0 writes to the same three nodes in three snapshots. Node 4 writes to one in another, and one snapshot is
     * empty.
     */
    @Test
    void aFractionChoosesOnTheUnusualSnapshotsAndReportsOnAll() {
        Contacts contacts = Contacts.ofTriples(
                0, 1, 0, 0, 2, 0, 0, 3, 0, 4, 0, 1, 0, 1, 2, 0, 2, 2, 0, 3, 2, 0, 1, 4, 0, 2, 4, 0, 3, 4);
        Waking sure = new Waking(new Probability.Constant(1), 1000, 0, 9, 0, Rule.REFRESH);

        CpsirResult result = Jobs.run(
                2,
                execution -> new CpsirSolver(new CpsirSettings(sure, Algorithm.RIS, 0.25, Accuracy.DEFAULT))
                        .solve(contacts.graph(), Selection.of(1), execution));

        Pairs pairs = Jobs.run(1, execution -> new Pairs(contacts.graph(), execution));
        assertThat(SnapshotSampling.choose(pairs, 0.25, 0).stream()).containsExactly(1);
        assertThat(SnapshotSampling.choose(pairs, 0.5, 0).stream()).containsExactly(0, 1);
        assertThat(result.seeds()).containsExactly(new Outcome.Seed(4, 5));
        assertThat(result.approximation()).isNull();
    }

    private static double optimum(TinyWaking tiny, int size) {
        return RandomCases.sets(TinyWaking.NODES, size)
                .mapToDouble(set -> tiny.exact(set).spread())
                .max()
                .orElseThrow();
    }

    @Property(seed = "16", tries = 100)
    void withValuesCostsAndTargetsItKeepsItsLimitsAndAllItsClaims(@ForAll long seed, @ForAll Waking.Rule rule) {
        Random random = new Random(seed);
        TinyWaking tiny = TinyWaking.random(random, rule);
        CpsirSettings.Algorithm algorithm =
                random.nextInt(5) == 0 ? CpsirSettings.Algorithm.RANDOM : CpsirSettings.Algorithm.RIS;

        new TinyCampaign(random, TinyWaking.NODES, true)
                .assertTrue(
                        tiny.solver(algorithm, new Accuracy(0.02, 1e-5, null, null, 0)),
                        tiny.contacts().graph(),
                        seeds -> {
                            double[] reached = tiny.exact(seeds).reached;
                            return node -> reached[node];
                        },
                        CpsirResult::approximation,
                        algorithm == CpsirSettings.Algorithm.RIS && rule == Waking.Rule.REFRESH);
    }
}
