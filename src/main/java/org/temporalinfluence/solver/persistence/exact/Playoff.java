package org.temporalinfluence.solver.persistence.exact;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temporalinfluence.execution.RandomStream.Purpose;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceBound;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.search.Leaderboard;
import org.temporalinfluence.solver.persistence.simulation.SnapshotMeter;
import org.temporalinfluence.solver.persistence.simulation.SnapshotMeter.Reading;

/**
 * Sets the local search's picks against the rivals that {@link ExactSearch} finds. Each set is simulated afresh in just
 * those layers where its spread on the RR sets is within the margin of the threshold. That rules most rivals out, and
 * may put one ahead. Sets that have the same active seeds in a layer share its simulation.
 */
public final class Playoff {
    /**
     * Tuning: so many rivals are simulated. More can tighten the bound, at the cost of time. It holds for any number,
     * because the last one's persistence bounds that of the rest.
     */
    public static final int MOST_RIVALS = 256;

    private final SampledProblem problem;
    private final int[] layers;
    private final PersistenceGoal lenient;
    private final Map<Doubt, Reading> readings = new ConcurrentHashMap<>();
    private final List<PersistenceBound> bounds = new ArrayList<>();

    /** A layer that the RR sets cannot call for some seeds, and those of the seeds that have an arc there. */
    private record Doubt(int layer, IntList active) {}

    /** A set of picks, with its spreads on the RR sets. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Entrant(int[] picks, double[] spreads, List<Doubt> doubts) {}

    /** An entrant's likeliest persistence, and the most that it could have. */
    private record EntrantScore(int persistence, PersistenceBound bound) {}

    /** Outside the {@code layers}, seeds are taken to reach no one. */
    public Playoff(SampledProblem problem, int[] layers) {
        this.problem = problem;
        this.layers = layers;
        lenient = problem.lenientGoal(layers);
    }

    /** The winning picks, which are the holder's unless a rival does better. */
    public int[] challenge(int[] holder) {
        List<Entrant> entrants = new ArrayList<>(simulated(List.of(holder)));
        int most = score(entrants.get(0), readings).persistence();
        ExactSearch.Rivals rivals = ExactSearch.run(problem, layers, lenient, most, MOST_RIVALS);
        entrants.addAll(simulated(Stream.concat(rivals.best().stream(), rivals.leading().stream())
                .map(Leaderboard.Leader::picks)
                .toList()));
        bounds.add(PersistenceBound.of(rivals.unsearched()));
        if (rivals.leading().size() == MOST_RIVALS) {
            // The last stands for the rivals that were not kept, of which only the RR sets know anything.
            bounds.add(score(entrants.get(entrants.size() - 1), Map.of()).bound());
        }
        int[] winner = holder;
        for (Entrant entrant : entrants) {
            EntrantScore score = score(entrant, readings);
            bounds.add(score.bound());
            if (score.persistence() > most) {
                most = score.persistence();
                winner = entrant.picks();
            }
        }
        return winner;
    }

    /** After {@link #challenge}, these cover every allowed seed set between them. */
    public List<PersistenceBound> bounds() {
        return bounds;
    }

    /** Scores the sets on the RR sets, and simulates as many of their doubts as there is time for. */
    private List<Entrant> simulated(List<int[]> pickSets) {
        List<double[]> spreads = problem.spreadsOf(pickSets, layers);
        List<Entrant> entrants = IntStream.range(0, pickSets.size())
                .mapToObj(i -> entrant(pickSets.get(i), spreads.get(i)))
                .toList();
        List<Doubt> doubts = entrants.stream()
                .flatMap(entrant -> entrant.doubts().stream())
                .distinct()
                .filter(doubt -> !readings.containsKey(doubt))
                .toList();
        double idleValue =
                (double) problem.goal().idleSeedValue() * problem.space().seedSetSize();
        problem.execution().forEach("Settling near ties", doubts.size(), task -> {
            Doubt doubt = doubts.get(task);
            if (!problem.execution().outOfTime()) {
                int[] active = doubt.active().toIntArray();
                readings.put(
                        doubt, SnapshotMeter.read(problem.base(), Purpose.JUDGING, doubt.layer, active, idleValue));
            }
        });
        return entrants;
    }

    private Entrant entrant(int[] picks, double[] spreads) {
        int[] seeds = problem.space().withRequired(picks);
        Arrays.sort(seeds);
        PassPattern atBest = lenient.pattern(spreads, 0);
        List<Doubt> doubts = new ArrayList<>();
        for (int layer : layers) {
            int snapshot = problem.snapshot(layer);
            double margin = problem.goal().needed(snapshot) - lenient.needed(snapshot);
            if (atBest.contributes(snapshot) && !problem.goal().passes(snapshot, spreads[snapshot] - margin)) {
                int[] active = problem.rrSets().get(layer).network().nodesAmong(seeds);
                doubts.add(new Doubt(layer, IntList.of(active)));
            }
        }
        return new Entrant(picks, spreads, doubts);
    }

    private EntrantScore score(Entrant entrant, Map<Doubt, Reading> known) {
        PassPattern likeliest = problem.goal().pattern(entrant.spreads(), 0);
        PassPattern atBest = lenient.pattern(entrant.spreads(), 0);
        BitSet nearTies = new BitSet();
        for (Doubt doubt : entrant.doubts()) {
            int snapshot = problem.snapshot(doubt.layer());
            Reading reading = known.get(doubt);
            nearTies.set(snapshot, reading == null || reading.isNearTie());
            if (reading != null) {
                boolean passes = problem.goal().passes(snapshot, reading.spread());
                likeliest.set(snapshot, passes);
                atBest.set(snapshot, passes || reading.isNearTie());
            }
        }
        return new EntrantScore(likeliest.persistence(), new PersistenceBound(atBest.persistence(), nearTies));
    }
}
