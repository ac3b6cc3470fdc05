package org.temporalinfluence.acceptance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.temporalinfluence.reference.Contacts;

/** Ways to pick a few hundred people from a network, whose contacts with each other then make a small one. */
public enum FuturePart {
    /** Like a department: the next to join has the largest share of their contacts inside. */
    COMMUNITY,
    /** The next to join has the most contacts inside, which draws in the hubs. */
    CORE,
    /** Any of the busiest, who are three times as many. */
    SCATTERED;

    private static final int BUSIEST_FOR_EACH_MEMBER = 3;

    /** The members are numbered anew. */
    public Contacts of(Contacts whole, int people, long randomSeed) {
        Map<Integer, Integer> numbers = new HashMap<>();
        members(whole, people, new Random(randomSeed)).forEach(member -> numbers.put(member, numbers.size()));
        return new Contacts(
                numbers.size(),
                whole.snapshotCount(),
                whole.rows().stream()
                        .filter(row -> numbers.containsKey(row.source()) && numbers.containsKey(row.target()))
                        .map(row -> new Contacts.Row(
                                numbers.get(row.source()), numbers.get(row.target()), row.snapshot(), row.weight()))
                        .toList());
    }

    private List<Integer> members(Contacts whole, int people, Random random) {
        List<List<Integer>> partners = IntStream.range(0, whole.nodeCount())
                .<List<Integer>>mapToObj(node -> new ArrayList<>())
                .toList();
        whole.undirected().rows().stream()
                .filter(row -> row.source() != row.target())
                .forEach(row -> partners.get(row.source()).add(row.target()));
        List<Integer> busiest = new ArrayList<>(IntStream.range(0, whole.nodeCount())
                .boxed()
                .sorted(Comparator.comparingInt(node -> -partners.get(node).size()))
                .limit((long) BUSIEST_FOR_EACH_MEMBER * people)
                .toList());
        Collections.shuffle(busiest, random);
        return this == SCATTERED ? busiest.subList(0, people) : grown(busiest, partners, people);
    }

    /** From the first of {@code outside}, and out of them. */
    private List<Integer> grown(List<Integer> outside, List<List<Integer>> partners, int people) {
        double[] contactsInside = new double[partners.size()];
        Comparator<Integer> byPull = Comparator.comparingDouble(node -> contactsInside[node]
                / (this == CORE ? 1 : 1 + partners.get(node).size()));
        List<Integer> members = new ArrayList<>();
        while (members.size() < people) {
            Integer next = Collections.max(outside, byPull);
            outside.remove(next);
            members.add(next);
            partners.get(next).forEach(partner -> contactsInside[partner]++);
        }
        return members;
    }
}
