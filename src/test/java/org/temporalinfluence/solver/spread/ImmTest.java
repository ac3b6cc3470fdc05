package org.temporalinfluence.solver.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.MemoryBudget;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;

class ImmTest {
    private static final TemporalGraph MEDIUM =
            Contacts.random(new Random(1), 500, 8, 600).graph();

    /** Worked out apart, from the paper's formulas with ℓ = 1, for C(100, 2) = 4,950 seed sets. */
    @Test
    void theSampleCountsAreThePapers() {
        ImmBounds bounds = new ImmBounds(100, 100, 2, 0.1, 0.01);

        assertThat(bounds.forSearch()).isCloseTo(164_392, within(1.0));
        assertThat(bounds.forChoice()).isCloseTo(418_544, within(1.0));
    }

    /** Two of these 20 stars surely reach 10 of the 100 nodes, so the search must go down to the guess 6.25. */
    @Test
    void thetaFollowsFromTheLowerBoundOnTheOptimum() {
        TemporalGraph stars = Contacts.ofArcs(
                        100,
                        IntStream.range(20, 100)
                                .flatMap(leaf -> IntStream.of(leaf % 20, leaf))
                                .toArray())
                .graph();
        Accuracy accuracy = new Accuracy(0.1, 0.01, null, null, 0);

        Imm.Round round = Jobs.run(
                1,
                job -> new Imm(
                                solver(0.1)
                                        .prepare(stars, Objective.ofSeeds(2), job)
                                        .model()
                                        .rrSets(job),
                                Selection.of(2).resolve(stars, job),
                                accuracy,
                                job)
                        .choose());

        double theta = new ImmBounds(100, 100, 2, 0.1, 0.01).forChoice() * (1 + 0.1 * Math.sqrt(2)) / 10;
        assertThat((double) round.samples()).isCloseTo(theta, within(0.01 * theta));
    }

    @Test
    void theEstimateSufficesAndATenthOfItDoesNot() {
        SpreadSolver solver = solver(0.05);
        long bytes = Jobs.run(2, job -> solver.estimate(MEDIUM, Selection.of(5), job))
                .bytesMax();

        try (Execution job = new Execution(2, null, Monitor.NONE, new MemoryBudget(bytes))) {
            assertThat(solver.solve(MEDIUM, Selection.of(5), job).seeds()).hasSize(5);
            assertThat(job.warnings()).isEmpty();
        }
        try (Execution job = new Execution(2, null, Monitor.NONE, new MemoryBudget(bytes / 10))) {
            assertThatThrownBy(() -> solver.solve(MEDIUM, Selection.of(5), job))
                    .hasMessageContaining("Not enough memory");
        }
    }

    @ParameterizedTest
    @CsvSource({"0.001, Not enough memory", "1e-9, would need more than"})
    void anEpsilonOutOfReachIsRefusedUnlessThereIsATimeLimit(double epsilon, String refusal) {
        MemoryBudget budget = new MemoryBudget(16 << 20);
        try (Execution job = new Execution(2, null, Monitor.NONE, budget)) {
            assertThatThrownBy(() -> solver(epsilon).solve(MEDIUM, Selection.of(5), job))
                    .hasMessageContainingAll(refusal, "Raise `epsilon`");
        }
        try (Execution job = new Execution(2, Duration.ofMillis(200), Monitor.NONE, budget)) {
            assertThat(solver(epsilon).solve(MEDIUM, Selection.of(5), job).seeds())
                    .hasSize(5);
            assertThat(job.warnings()).isNotEmpty();
        }
    }

    private static SpreadSolver solver(double epsilon) {
        return new SpreadSolver(new SpreadSettings(
                Diffusion.DEFAULT, SpreadSettings.Algorithm.IMM, new Accuracy(epsilon, null, null, 64, 0)));
    }
}
