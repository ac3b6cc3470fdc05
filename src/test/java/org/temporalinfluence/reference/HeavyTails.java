package org.temporalinfluence.reference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;

/**
 * Snapshots of a tiny core, whose arcs range from very rare to all but sure and whose nodes may each carry a crowd of
 * leaves. A leaf follows its node surely, so enumerating the core gives the exact spread. Arcs run from smaller nodes
 * to larger ones.
 */
public final class HeavyTails {
    public static final int CORE = 6;

    private static final int ARCS = 7;
    private static final List<Double> CHANCES =
            List.of(1e-4, 0.001, 0.003, 0.01, 0.03, 0.1, 0.5, 0.5, 0.99, 0.999, 1.0);
    private static final List<Integer> CROWDS = List.of(0, 0, 0, 0, 1, 5, 60);

    public final Diffusion diffusion;
    public final Contacts contacts;
    private final int[] crowds;
    private final List<Enumeration> cores;

    public HeavyTails(Random random, Model model, int snapshots) {
        diffusion = new Diffusion(model, new Probability.FromProperty(Contacts.PROPERTY), RepeatedContacts.ONCE);
        crowds = IntStream.range(0, CORE)
                .map(node -> RandomCases.oneOf(random, CROWDS))
                .toArray();
        List<Contacts.Row> rows = new ArrayList<>();
        IntStream.range(0, snapshots).forEach(snapshot -> rows.addAll(coreArcs(random, model, snapshot)));
        cores = new Contacts(CORE, snapshots, rows)
                .snapshots(diffusion).stream().map(Enumeration::new).toList();
        int leaf = CORE;
        for (int node = 0; node < CORE; node++) {
            for (int i = 0; i < crowds[node]; i++, leaf++) {
                for (int snapshot = 0; snapshot < snapshots; snapshot++) {
                    rows.add(new Contacts.Row(node, leaf, snapshot, 1));
                }
            }
        }
        contacts = new Contacts(leaf, snapshots, rows);
    }

    /** For seeds of the core. */
    public double spread(int snapshot, Collection<Integer> seeds) {
        return IntStream.range(0, CORE)
                .mapToDouble(node -> (1 + crowds[node]) * chanceOfReaching(snapshot, node, seeds))
                .sum();
    }

    public double chanceOfReaching(int snapshot, int node, Collection<Integer> seeds) {
        return cores.get(snapshot).chanceOfReaching(node, seeds);
    }

    /** The arcs of the only snapshot, each after all those into its source. */
    public Contacts inOrderOfTime() {
        return new Contacts(
                contacts.nodeCount(),
                CORE,
                contacts.rows().stream()
                        .map(row -> new Contacts.Row(row.source(), row.target(), row.source(), row.weight()))
                        .toList());
    }

    private static List<Contacts.Row> coreArcs(Random random, Model model, int snapshot) {
        List<Contacts.Row> rows = new ArrayList<>();
        double[] weightInto = new double[CORE];
        random.ints(0, CORE * CORE)
                .filter(pair -> pair / CORE < pair % CORE)
                .distinct()
                .limit(ARCS)
                .forEach(pair -> {
                    double chance = RandomCases.oneOf(random, CHANCES);
                    if (model == Model.IC || weightInto[pair % CORE] + chance <= 1) {
                        weightInto[pair % CORE] += chance;
                        rows.add(new Contacts.Row(pair / CORE, pair % CORE, snapshot, chance));
                    }
                });
        return rows;
    }
}
