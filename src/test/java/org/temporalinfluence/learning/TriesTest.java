package org.temporalinfluence.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temporalinfluence.graph.TemporalGraphBuilder;
import org.temporalinfluence.learning.tries.TriedArcs;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlainLog;
import org.temporalinfluence.reference.PlainLog.Adoption;

/** Who tried whom, against a count straight from the definition. */
class TriesTest {
    private static final int LAST_TIME = 9;

    @Test
    void triesAndFollowersAreThoseOfTheDefinition() {
        Random random = new Random(1);
        int withFollowers = 0;
        for (int round = 0; round < 300; round++) {
            // Some graphs are large enough for long jumps in the lists that are intersected.
            int nodes = round % 10 == 0 ? 60 : 6;
            Contacts contacts = Contacts.random(random, nodes, 3, nodes * nodes / 3);
            PlainLog log = new PlainLog(IntStream.rangeClosed(0, random.nextInt(6 * nodes))
                    .mapToObj(row -> new Adoption(
                            random.nextInt(nodes), random.nextInt(1 + random.nextInt(8)), random.nextInt(LAST_TIME)))
                    .toList());
            Double maxDelay = random.nextBoolean() ? null : (Double) (1.0 + random.nextInt(4));
            withFollowers += assertAgreement(contacts, random.nextBoolean(), log, maxDelay, random) > 0 ? 1 : 0;
        }
        assertThat(withFollowers).isGreaterThan(200);
    }

    /** Returns the number of followers. */
    private static int assertAgreement(
            Contacts contacts, boolean isTimed, PlainLog log, Double maxDelay, Random random) {
        Map<List<Integer>, Double> births = new HashMap<>();
        TemporalGraphBuilder builder =
                new TemporalGraphBuilder(contacts.nodeCount(), 3, isTimed ? TriedArcs.CONTACT_TIME : "other");
        for (Contacts.Row row : contacts.rows()) {
            double time = random.nextInt(LAST_TIME + 2);
            builder.add(row.source(), row.target(), row.snapshot(), time);
            if (row.source() != row.target()) {
                births.merge(List.of(row.source(), row.target()), isTimed ? time : -1, Math::min);
            }
        }
        Map<List<Integer>, Integer> tries = new HashMap<>();
        Set<List<Integer>> followers = new HashSet<>();
        births.forEach((arc, birth) -> {
            tries.put(arc, 0);
            log.byItem().forEach((item, times) -> {
                double start = times.getOrDefault(arc.get(0), Double.POSITIVE_INFINITY);
                double adopted = times.getOrDefault(arc.get(1), Double.POSITIVE_INFINITY);
                double end = maxDelay == null ? log.end() : start + maxDelay;
                boolean follows = start < adopted && adopted <= end && birth <= adopted;
                boolean fails = start < adopted && end < adopted && end <= log.end() && birth <= end;
                tries.merge(arc, follows || fails ? 1 : 0, Integer::sum);
                if (follows) {
                    followers.add(List.of(arc.get(1), item));
                }
            });
        });

        LearnedArcs learned = Jobs.run(2, job -> Learner.learn(builder.build(), log.log(maxDelay), job));

        Map<List<Integer>, Integer> found = new HashMap<>();
        for (int arc = 0; arc < learned.arcCount(); arc++) {
            found.put(List.of(learned.source(arc), learned.target(arc)), learned.tries(arc));
            assertThat(learned.probability(arc)).isBetween(0.0, followers.isEmpty() ? 0 : 1.0);
            assertThat(learned.meanDelay(arc)).isGreaterThanOrEqualTo(1);
        }
        assertThat(found).isEqualTo(tries);
        assertThat(learned.followerCount()).isEqualTo(followers.size());
        return followers.size();
    }
}
