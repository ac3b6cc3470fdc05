package org.temporalinfluence.solver.persistence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.PlainPersistence;
import org.temporalinfluence.reference.PlainSnapshot;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;

/** A random problem small enough to know the exact persistence of every seed set. */
final class TinyProblem {
    static final Diffusion CERTAIN = new Diffusion(Model.IC, new Probability.Constant(1), RepeatedContacts.ONCE);

    final Contacts contacts;
    final Diffusion diffusion;
    final Threshold threshold;
    final DurationRule rule;
    final int seedSetSize;
    private final List<PlainSnapshot> snapshots;
    private final List<Enumeration> enumerations;

    private TinyProblem(Random random, Contacts contacts, Diffusion diffusion, double beyondSeeds) {
        this.contacts = contacts;
        this.diffusion = diffusion;
        seedSetSize = 1 + random.nextInt(3);
        Threshold.Population population = RandomCases.oneOf(random, List.of(Threshold.Population.values()));
        double needed = seedSetSize + beyondSeeds;
        threshold = random.nextBoolean()
                ? new Threshold.Count(needed, population)
                : new Threshold.Share(needed / contacts.nodeCount(), population);
        int minDuration = 1 + random.nextInt(3);
        rule = new DurationRule(minDuration, minDuration + random.nextInt(2) * random.nextInt(3));
        snapshots = contacts.snapshots(diffusion);
        enumerations = snapshots.stream().map(Enumeration::new).toList();
    }

    /** Every arc is certain, so samples are exact, and spreads often equal the threshold. */
    static TinyProblem certain(long seed) {
        Random random = new Random(seed);
        return new TinyProblem(random, Contacts.random(random, 12, 20, 16), CERTAIN, 1 + random.nextInt(4));
    }

    static TinyProblem uncertain(long seed) {
        Random random = new Random(seed);
        return new TinyProblem(
                random,
                Contacts.random(random, 7, 12, 8),
                RandomCases.diffusion(random, 8),
                0.05 + random.nextDouble());
    }

    PersistenceSolver solver(Search.Algorithm algorithm) {
        Search search = new Search(algorithm, Search.Estimator.SAMPLED, 0.2);
        return new PersistenceSolver(new PersistenceSettings(threshold, rule, diffusion, search, Accuracy.DEFAULT));
    }

    PersistenceResult solve(Search.Algorithm algorithm, Selection selection) {
        try (Execution execution = new Execution(2, null, Monitor.NONE)) {
            return solver(algorithm).solve(contacts.graph(), selection, execution);
        }
    }

    double spread(int snapshot, Collection<Integer> seeds) {
        var active = snapshots.get(snapshot).activeNodes();
        return enumerations
                .get(snapshot)
                .spread(seeds.stream()
                        .filter(seed -> countsAllNodes() || active.contains(seed))
                        .toList());
    }

    double chanceOfReaching(int node, Collection<Integer> seeds) {
        return enumerations.stream()
                .mapToDouble(exact -> exact.chanceOfReaching(node, seeds))
                .average()
                .orElseThrow();
    }

    double meanSpread(Collection<Integer> seeds) {
        return IntStream.range(0, snapshots.size())
                .mapToDouble(snapshot -> spread(snapshot, seeds))
                .average()
                .orElseThrow();
    }

    /** With every spread moved by {@code slack}. */
    int persistence(Collection<Integer> seeds, double slack) {
        boolean[] passes = DurationRule.pattern(snapshots.size(), snapshot -> {
            int population = countsAllNodes()
                    ? contacts.nodeCount()
                    : snapshots.get(snapshot).activeNodes().size();
            double needed = threshold instanceof Threshold.Share share
                    ? share.coverage() * population
                    : ((Threshold.Count) threshold).minSpread();
            return population > 0 && spread(snapshot, seeds) + slack >= needed - 1e-9;
        });
        return PlainPersistence.of(passes, rule.minDuration(), rule.window());
    }

    List<List<Integer>> allSeedSets() {
        List<List<Integer>> sets = new ArrayList<>();
        for (int members = 0; members < 1 << contacts.nodeCount(); members++) {
            int chosen = members;
            if (Integer.bitCount(chosen) == seedSetSize) {
                sets.add(IntStream.range(0, contacts.nodeCount())
                        .filter(node -> (chosen >> node & 1) == 1)
                        .boxed()
                        .toList());
            }
        }
        return sets;
    }

    int optimum(double slack) {
        return allSeedSets().stream()
                .mapToInt(seeds -> persistence(seeds, slack))
                .max()
                .orElseThrow();
    }

    private boolean countsAllNodes() {
        return threshold.population() == Threshold.Population.ALL_NODES;
    }
}
