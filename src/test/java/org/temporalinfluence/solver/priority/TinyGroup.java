package org.temporalinfluence.solver.priority;

import java.util.List;
import java.util.Random;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Enumeration;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.solver.Accuracy;

/** A random network and group, small enough to enumerate. */
record TinyGroup(Contacts contacts, Diffusion diffusion, Enumeration exact, List<Integer> members, int threshold) {
    static final int NODES = 7;
    private static final int MOST_CONTACTS = 10;

    static TinyGroup random(Random random) {
        Contacts contacts = Contacts.random(random, NODES, 1, MOST_CONTACTS);
        Diffusion diffusion = RandomCases.diffusion(random, MOST_CONTACTS);
        List<Integer> members = RandomCases.nodes(random, NODES, 2 + random.nextInt(3));
        return new TinyGroup(
                contacts,
                diffusion,
                new Enumeration(contacts.union(diffusion)),
                members,
                1 + random.nextInt(members.size()));
    }

    double prioritySpread(List<Integer> seeds) {
        return members.stream()
                .mapToDouble(member -> exact.chanceOfReaching(member, seeds))
                .sum();
    }

    /** The best spread among the sets that reach so much of the group, or 0 if none does. */
    double optimum(int size, double atLeast) {
        return RandomCases.sets(NODES, size)
                .filter(set -> prioritySpread(set) >= atLeast - 1e-9)
                .mapToDouble(exact::spread)
                .max()
                .orElse(0);
    }

    PrioritySolver solver(PrioritySettings.Algorithm algorithm, Accuracy accuracy) {
        return new PrioritySolver(
                new PrioritySettings(diffusion, algorithm, PrioritySettings.DEFAULT_GAMMA, accuracy),
                PriorityGroup.atLeast(threshold, RandomCases.toArray(members)));
    }
}
