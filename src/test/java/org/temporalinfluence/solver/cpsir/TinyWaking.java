package org.temporalinfluence.solver.cpsir;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainWaking;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;

/** Contacts and a model, few enough to enumerate. */
record TinyWaking(Contacts contacts, Waking waking) {
    static final int NODES = 4;

    static TinyWaking random(Random random, Waking.Rule rule) {
        int snapshots = 3 + random.nextInt(4);
        List<Contacts.Row> rows = IntStream.range(0, 9)
                .mapToObj(i -> new Contacts.Row(
                        random.nextInt(NODES - 1),
                        i == 0 ? NODES - 1 : random.nextInt(NODES),
                        random.nextInt(snapshots),
                        random.nextDouble()))
                .toList();
        Probability probability = RandomCases.oneOf(
                random,
                List.of(
                        new Probability.Constant(1),
                        new Probability.Constant(0.3 + 0.7 * random.nextDouble()),
                        new Probability.FromProperty(Contacts.PROPERTY)));
        return new TinyWaking(
                new Contacts(NODES, snapshots, rows),
                new Waking(
                        probability,
                        RandomCases.oneOf(random, List.of(0.4, 1.0, 1000.0)),
                        RandomCases.oneOf(random, List.of(0.0, 0.5)),
                        1 + random.nextInt(4),
                        RandomCases.oneOf(random, List.of(0.0, 0.0, 0.15, 0.4, 1.0)),
                        rule));
    }

    PlainWaking.Tally exact(List<Integer> seeds) {
        return new PlainWaking(contacts, waking).exact(seeds);
    }

    CpsirSolver solver(CpsirSettings.Algorithm algorithm, Accuracy accuracy) {
        return new CpsirSolver(new CpsirSettings(waking, algorithm, 1, accuracy));
    }

    CpsirResult solve(CpsirSettings.Algorithm algorithm, int size, int threads) {
        return Jobs.run(
                threads,
                execution -> solver(algorithm, new Accuracy(0.02, 1e-4, null, 512, 0))
                        .solve(contacts.graph(), Selection.of(size), execution));
    }

    <T> T precisely(BiFunction<CpsirSolver, Execution, T> call) {
        return Jobs.run(
                2,
                execution -> call.apply(
                        solver(CpsirSettings.Algorithm.RIS, new Accuracy(0.01, null, null, 30_000, 0)), execution));
    }

    CpsirResult evaluate(List<Integer> seeds) {
        return precisely(
                (solver, execution) -> solver.evaluate(contacts.graph(), RandomCases.toArray(seeds), execution));
    }

    TinyWaking under(Waking.Rule rule) {
        return new TinyWaking(
                contacts,
                new Waking(
                        waking.probability(),
                        waking.reinforcement(),
                        waking.decay(),
                        waking.activeWindow(),
                        waking.dormancy(),
                        rule));
    }
}
