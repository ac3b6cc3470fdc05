package org.temporalinfluence.reference;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.solver.Outcome;

/** Random inputs for property tests, and seeds in the forms that they need. */
public final class RandomCases {
    private RandomCases() {}

    /** Any model and rule that is valid on {@link Contacts#random} with up to {@code mostContacts} in a snapshot. */
    public static Diffusion diffusion(Random random, int mostContacts) {
        Model model = oneOf(random, List.of(Model.values()));
        Probability constant = new Probability.Constant(random.nextDouble() / (model == Model.LT ? mostContacts : 1));
        return new Diffusion(
                model,
                oneOf(
                        random,
                        List.of(
                                new Probability.WeightedCascade(),
                                new Probability.FromProperty(Contacts.PROPERTY),
                                constant)),
                oneOf(random, List.of(RepeatedContacts.values())));
    }

    public static List<Integer> nodes(Random random, int nodeCount, int count) {
        return random.ints(0, nodeCount).distinct().limit(count).boxed().toList();
    }

    /** Every set of so many nodes. */
    public static Stream<List<Integer>> sets(int nodeCount, int size) {
        return IntStream.range(0, 1 << nodeCount)
                .filter(bits -> Integer.bitCount(bits) == size)
                .mapToObj(bits ->
                        BitSet.valueOf(new long[] {bits}).stream().boxed().toList());
    }

    public static List<Integer> with(List<Integer> nodes, int another) {
        return Stream.concat(nodes.stream(), Stream.of(another)).distinct().toList();
    }

    public static <T> T oneOf(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    public static List<Integer> nodesOf(Outcome outcome) {
        return outcome.seeds().stream().map(Outcome.Seed::node).toList();
    }

    public static int[] toArray(Collection<Integer> nodes) {
        return nodes.stream().mapToInt(Integer::intValue).toArray();
    }
}
