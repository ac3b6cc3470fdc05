package org.temporalinfluence.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What a piece of work gave, and how long it took. */
record Timed<T>(T result, double millis) {
    static <T> Timed<T> once(Supplier<T> work) {
        long start = System.nanoTime();
        return new Timed<>(work.get(), (System.nanoTime() - start) / 1e6);
    }

    /** Repeats the work for so long, and does it at least once. */
    static <T> void warmUp(double millis, Supplier<T> work) {
        for (double spent = 0; spent < millis; ) {
            spent += once(work).millis();
        }
    }

    /** The median of several runs, after as many to warm up. */
    static <T> Timed<T> median(int runs, Supplier<T> work) {
        return inTurns(runs, List.of(work)).get(0);
    }

    /** Rivals take turns, so that a slow spell of the machine hits them alike. */
    static <T> List<Timed<T>> inTurns(int runs, List<Supplier<T>> rivals) {
        List<List<Timed<T>>> rounds = new ArrayList<>();
        for (int round = 0; round < 2 * runs; round++) {
            rounds.add(rivals.stream().map(Timed::once).toList());
        }
        return IntStream.range(0, rivals.size())
                .mapToObj(rival -> rounds.stream()
                        .skip(runs)
                        .map(round -> round.get(rival))
                        .sorted(Comparator.comparingDouble(Timed::millis))
                        .toList()
                        .get(runs / 2))
                .toList();
    }
}
