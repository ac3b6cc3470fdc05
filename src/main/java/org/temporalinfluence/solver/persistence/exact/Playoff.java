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
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.persistence.goal.BoundedPicks;
import org.temporalinfluence.solver.persistence.goal.PassPattern;
import org.temporalinfluence.solver.persistence.goal.PersistenceGoal;
import org.temporalinfluence.solver.persistence.goal.RiskShares;
import org.temporalinfluence.solver.persistence.samples.SampledProblem;
import org.temporalinfluence.solver.persistence.samples.SampledScore;
import org.temporalinfluence.solver.persistence.simulation.SnapshotMeter;

/**
 * Sets some picks against every rival that {@link ExactSearch} finds. Each is simulated afresh in just those snapshots that the
 * samples leave in doubt for it, which rules most rivals out and may put one ahead.
 */
public final class Playoff {
    /** Further rivals are not looked at one by one. The last one's persistence bounds theirs. */
    private static final int MOST_RIVALS = 256;

    private final SampledProblem problem;
    private final int[] layers;
    private final PersistenceGoal lenient;
    private final SnapshotMeter meter;
    private final Execution execution;
    private final Map<Doubt, SnapshotMeter.Reading> readings = new ConcurrentHashMap<>();

    /** Seed sets that differ only in nodes without an arc in a layer do the same there. */
    private record Doubt(int layer, IntList active) {}

    /** {@code spreads} are those of the samples. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Entrant(int[] picks, double[] spreads, List<Doubt> doubts) {}

    private record Score(int persistence, BoundedPicks.Hope hope) {}

    /** Only the {@code layers} can count. */
    public Playoff(SampledProblem problem, int[] layers, Accuracy accuracy, Execution execution) {
        this.problem = problem;
        this.layers = layers;
        lenient = problem.lenientGoal(
                layers, RiskShares.of(problem.networks(), accuracy).ofSamples());
        this.execution = execution;
        meter = new SnapshotMeter(
                problem.networks(), problem.goal(), accuracy, RandomStream.Purpose.JUDGING, execution);
    }

    /** The holder's picks stay unless a rival does better. */
    public BoundedPicks challenge(int[] holder) {
        List<Entrant> entrants = new ArrayList<>(entrants(List.of(holder)));
        simulate(entrants);
        int toBeat = score(entrants.get(0), readings).persistence();
        ExactSearch.Result found = ExactSearch.run(problem, layers, lenient, toBeat, MOST_RIVALS, execution);
        entrants.addAll(entrants(Stream.concat(found.best().stream(), found.leading().stream())
                .map(Shortlist.Entry::picks)
                .toList()));
        simulate(entrants);

        List<BoundedPicks.Hope> hopes =
                new ArrayList<>(List.of(new BoundedPicks.Hope(found.unsearched(), new BitSet())));
        if (found.leading().size() == MOST_RIVALS) {
            // The last stands for the rivals that were not kept, of which only the samples know anything.
            hopes.add(score(entrants.get(entrants.size() - 1), Map.of()).hope());
        }
        Entrant winner = entrants.get(0);
        int most = toBeat;
        for (Entrant entrant : entrants) {
            Score score = score(entrant, readings);
            hopes.add(score.hope());
            if (score.persistence() > most) {
                most = score.persistence();
                winner = entrant;
            }
        }
        return new BoundedPicks(winner.picks(), hopes);
    }

    private List<Entrant> entrants(List<int[]> picks) {
        List<double[]> spreads = SampledScore.spreadsOf(picks, problem, layers, execution);
        return IntStream.range(0, picks.size())
                .mapToObj(i -> new Entrant(picks.get(i), spreads.get(i), doubts(picks.get(i), spreads.get(i))))
                .toList();
    }

    private List<Doubt> doubts(int[] picks, double[] spreads) {
        int[] seeds = problem.space().withRequired(picks);
        Arrays.sort(seeds);
        PassPattern atBest = lenient.pattern(spreads, 0);
        return Arrays.stream(layers)
                .filter(layer -> {
                    int snapshot = problem.networks().snapshot(layer);
                    double margin = problem.goal().needed(snapshot) - lenient.needed(snapshot);
                    return atBest.contributes(snapshot) && !problem.goal().passes(snapshot, spreads[snapshot] - margin);
                })
                .mapToObj(layer -> new Doubt(
                        layer, IntList.of(problem.networks().network(layer).nodesAmong(seeds))))
                .toList();
    }

    /** Leaves out what there is no time for. */
    private void simulate(List<Entrant> entrants) {
        List<Doubt> doubts = entrants.stream()
                .flatMap(entrant -> entrant.doubts().stream())
                .distinct()
                .filter(doubt -> !readings.containsKey(doubt))
                .toList();
        execution.forEach("Settling near ties", doubts.size(), task -> {
            Doubt doubt = doubts.get(task);
            if (!execution.outOfTime()) {
                readings.put(
                        doubt,
                        meter.read(
                                doubt.layer(),
                                doubt.active().toIntArray(),
                                problem.space().seedSetSize()));
            }
        });
    }

    private Score score(Entrant entrant, Map<Doubt, SnapshotMeter.Reading> known) {
        PassPattern likeliest = problem.goal().pattern(entrant.spreads(), 0);
        PassPattern atBest = lenient.pattern(entrant.spreads(), 0);
        BitSet nearTies = new BitSet();
        for (Doubt doubt : entrant.doubts()) {
            int snapshot = problem.networks().snapshot(doubt.layer());
            SnapshotMeter.Reading reading = known.get(doubt);
            nearTies.set(snapshot, reading == null || reading.isNearTie());
            if (reading != null) {
                boolean passes = problem.goal().passes(snapshot, reading.spread());
                likeliest.set(snapshot, passes);
                atBest.set(snapshot, passes || reading.isNearTie());
            }
        }
        return new Score(likeliest.persistence(), new BoundedPicks.Hope(atBest.persistence(), nearTies));
    }
}
