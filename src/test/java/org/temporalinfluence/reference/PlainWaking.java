package org.temporalinfluence.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.wake.Waking;

/** cpSI-R straight from its definition, one snapshot after another. */
public final class PlainWaking {
    private static final int NEVER = Integer.MIN_VALUE;

    private final int nodeCount;
    private final Waking waking;
    private final List<List<Contact>> bySnapshot = new ArrayList<>();
    private final int pairCount;

    private record Contact(int source, int target, int pair, double strength) {}

    /** Answers each random question of a run. */
    private interface Coins {
        boolean flip(double chance);
    }

    /** One run's results, or their expectation. */
    public static final class Tally {
        public final double[] everWoken;
        public final double[] ableToSend;
        public final double[] reached;

        Tally(int snapshots, int nodes) {
            everWoken = new double[snapshots];
            ableToSend = new double[snapshots];
            reached = new double[nodes];
        }

        public double spread() {
            return Arrays.stream(reached).sum();
        }
    }

    public PlainWaking(Contacts contacts, Waking waking) {
        nodeCount = contacts.nodeCount();
        this.waking = waking;
        IntStream.range(0, contacts.snapshotCount()).forEach(snapshot -> bySnapshot.add(new ArrayList<>()));
        Map<List<Integer>, Integer> pairs = new HashMap<>();
        Map<Integer, Integer> lastSeen = new HashMap<>();
        contacts.rows().stream()
                .filter(row -> row.source() != row.target())
                .sorted(Comparator.comparingInt(Contacts.Row::snapshot).thenComparingDouble(Contacts.Row::weight))
                .forEach(row -> {
                    int pair = pairs.computeIfAbsent(List.of(row.source(), row.target()), key -> pairs.size());
                    int gap = row.snapshot()
                            - Objects.requireNonNullElse(lastSeen.put(pair, row.snapshot()), row.snapshot());
                    double base = waking.probability() instanceof Probability.Constant constant
                            ? constant.value()
                            : row.weight();
                    bySnapshot
                            .get(row.snapshot())
                            .add(new Contact(row.source(), row.target(), pair, base * Math.exp(-waking.decay() * gap)));
                });
        pairCount = pairs.size();
    }

    public DoubleSupplier runsOf(Collection<Integer> seeds, long randomSeed) {
        SplittableRandom random = new SplittableRandom(randomSeed);
        return () -> run(seeds, chance -> random.nextDouble() < chance, false).spread();
    }

    /** Replays the run for every sequence of answers. For about ten contacts. */
    public Tally exact(Collection<Integer> seeds) {
        Tally expected = new Tally(bySnapshot.size(), nodeCount);
        Deque<List<Boolean>> prefixes = new ArrayDeque<>(List.of(List.of()));
        while (!prefixes.isEmpty()) {
            List<Boolean> prefix = prefixes.pop();
            List<Boolean> answers = new ArrayList<>();
            double[] weight = {1};
            Tally one = run(
                    seeds,
                    chance -> {
                        if (chance <= 0 || chance >= 1) {
                            return chance >= 1;
                        }
                        if (answers.size() >= prefix.size()) {
                            prefixes.push(Stream.concat(answers.stream(), Stream.of(true))
                                    .toList());
                        }
                        boolean answer = answers.size() < prefix.size() && prefix.get(answers.size());
                        answers.add(answer);
                        weight[0] *= answer ? chance : 1 - chance;
                        return answer;
                    },
                    true);
            Arrays.setAll(expected.everWoken, i -> expected.everWoken[i] + weight[0] * one.everWoken[i]);
            Arrays.setAll(expected.ableToSend, i -> expected.ableToSend[i] + weight[0] * one.ableToSend[i]);
            Arrays.setAll(expected.reached, i -> expected.reached[i] + weight[0] * one.reached[i]);
        }
        return expected;
    }

    private Tally run(Collection<Integer> seeds, Coins coins, boolean withCurves) {
        Tally tally = new Tally(withCurves ? bySnapshot.size() : 0, nodeCount);
        int[] wokenIn = new int[nodeCount];
        Arrays.fill(wokenIn, NEVER);
        boolean[] awake = new boolean[nodeCount];
        int[] counted = new int[pairCount];
        seeds.forEach(seed -> {
            wokenIn[seed] = -1;
            awake[seed] = true;
            tally.reached[seed] = 1;
        });
        boolean refreshes = waking.rule() == Waking.Rule.REFRESH;
        List<Integer> hit = new ArrayList<>();
        for (int snapshot = 0; snapshot < bySnapshot.size(); snapshot++) {
            int now = snapshot;
            IntPredicate sends = node -> awake[node] && now - wokenIn[node] <= waking.activeWindow();
            hit.clear();
            for (Contact contact : bySnapshot.get(snapshot)) {
                boolean isSent = sends.test(contact.source());
                counted[contact.pair()] += refreshes || isSent ? 1 : 0;
                if (isSent
                        && (refreshes || !awake[contact.target()])
                        && coins.flip(contact.strength()
                                * (1 - Math.exp(-waking.reinforcement() * counted[contact.pair()])))) {
                    hit.add(contact.target());
                }
            }
            if (withCurves) {
                tally.ableToSend[snapshot] =
                        (double) IntStream.range(0, nodeCount).filter(sends).count();
            }
            for (int node : hit) {
                wokenIn[node] = snapshot;
                awake[node] = true;
                tally.reached[node] = 1;
            }
            if (withCurves) {
                tally.everWoken[snapshot] = tally.spread();
            }
            for (int node = 0; node < nodeCount && waking.dormancy() > 0 && snapshot + 1 < bySnapshot.size(); node++) {
                awake[node] = awake[node] && !coins.flip(waking.dormancy());
            }
        }
        return tally;
    }
}
