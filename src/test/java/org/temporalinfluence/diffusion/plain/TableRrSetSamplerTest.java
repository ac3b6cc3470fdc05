package org.temporalinfluence.diffusion.plain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.model.DrawnSets;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.model.StratifiedRoots;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.RandomCases;

/** Sets that are drawn side by side, against the same sets drawn one at a time. */
class TableRrSetSamplerTest {
    private static final int SETS = 600;

    private record Drawn(int root, Set<Integer> nodes) {}

    @Test
    void aSetIsTheSameHoweverManyAreDrawnWithIt() {
        Random random = new Random(1);
        for (int run = 0; run < 100; run++) {
            int nodes = 2 + random.nextInt(60);
            Contacts contacts = Contacts.random(random, nodes, 1, 4 * nodes);
            int[] sentinels = RandomCases.toArray(RandomCases.nodes(random, nodes, random.nextInt(3)));
            int cap = random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(8);
            if (contacts.graph().arcCount() > 0) {
                assertAlike(contacts, RandomCases.diffusion(random, 4 * nodes), sentinels, cap);
            }
        }
    }

    /** The first roots are those of pairs, and the later ones lie on a ring that each of their sets holds whole. */
    @Test
    void smallSetsMayBeFollowedByHugeOnes() {
        int pairs = 2000;
        int ring = 1500;
        IntStream ofPairs = IntStream.range(0, 2 * pairs);
        IntStream ofRing = IntStream.range(0, 2 * ring).map(end -> 2 * pairs + (end + 1) / 2 % ring);
        Contacts contacts = Contacts.ofArcs(
                2 * pairs + ring, IntStream.concat(ofPairs, ofRing).toArray());

        List<Drawn> sets = assertAlike(contacts, Diffusion.DEFAULT, new int[0], Integer.MAX_VALUE);

        assertThat(sets.stream().map(set -> set.nodes().size()).distinct()).containsExactly(2, ring);
    }

    private static List<Drawn> assertAlike(Contacts contacts, Diffusion diffusion, int[] sentinels, int cap) {
        RrSetDistribution distribution = Jobs.run(
                1,
                execution ->
                        PlainModel.of(contacts.graph(), diffusion, 0, execution).rrSets(execution));
        List<Drawn> together = draw(distribution, sentinels, cap, SETS);
        assertThat(together).isEqualTo(draw(distribution, sentinels, cap, 1));
        return together;
    }

    /** The sets that are not covered. */
    private static List<Drawn> draw(RrSetDistribution distribution, int[] sentinels, int cap, int atOnce) {
        int[] roots = new int[SETS];
        long[] keys = new long[SETS];
        new StratifiedRoots(distribution, 5, 0, SETS).pick(0, SETS, roots, keys);
        RrSetSampler sampler = distribution.newSampler(sentinels);
        sampler.capAt(cap);
        List<Drawn> sets = new ArrayList<>();
        int covered = 0;
        for (int next = 0; next < SETS; ) {
            DrawnSets drawn = sampler.draw(roots, keys, next, Math.min(SETS, next + atOnce));
            for (int i = 0; i < drawn.entryCount(); i++) {
                int node = DrawnSets.nodeOf(drawn.entries()[i]);
                if (i == 0 || DrawnSets.setsEndedBy(drawn.entries()[i - 1]) == 1) {
                    sets.add(new Drawn(node, new HashSet<>()));
                }
                assertThat(sets.get(sets.size() - 1).nodes().add(node)).isTrue();
            }
            covered += drawn.covered();
            next += drawn.count();
        }
        assertThat(covered + sets.size()).isEqualTo(SETS);
        return sets;
    }
}
