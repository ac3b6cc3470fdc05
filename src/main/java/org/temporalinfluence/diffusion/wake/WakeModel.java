package org.temporalinfluence.diffusion.wake;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.PreparedModel;
import org.temporalinfluence.diffusion.model.Reachable;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.graph.Pairs;
import org.temporalinfluence.graph.TemporalGraph;

/**
 * A temporal graph prepared for cpSI-R, as {@link Waking} defines it. Immutable.
 *
 * <p>It keeps only the <em>usable</em> arcs, which some cascade could cross, and lists them as sends. The receipts,
 * which only RR sets need, are built on first use. Time and memory follow the contacts and nodes, and a cascade or RR
 * set never visits a snapshot in which nothing happens to it.
 */
@Internal
public final class WakeModel implements PreparedModel {
    /** When the seeds are woken. */
    static final int BEFORE_THE_START = -1;

    /**
     * Tuning: a segment of sends has the largest power of two of slots that holds at most this many successes on
     * average, but at least 2² and at most 2¹⁶ slots. Shorter segments cost more draws that find nothing, and longer
     * ones more draws before the slots that were asked for.
     */
    private static final double SUCCESSES_PER_SEGMENT = 2;

    private static final int LEAST_SEGMENT_BITS = 2;
    private static final int MOST_SEGMENT_BITS = 16;

    private final Pairs pairs;
    final ContactChances chances;
    final TimedLists sends;
    final int window;
    final double dormancy;
    /** {@link WakeWorld} draws sends in segments of 2 to this power slots. */
    final int segmentBits;

    /** In the order of time, and within a snapshot by target. */
    final int[] usable;

    private final Waking waking;

    private WakeModel(ContactChances chances, Waking waking, IntPredicate keepsSnapshot, Execution execution) {
        execution.checkCancelled();
        this.chances = chances;
        this.waking = waking;
        pairs = chances.pairs;
        window = Math.min(waking.activeWindow(), graph().snapshotCount() + 1);
        dormancy = waking.dormancy();
        usable = usableArcs(keepsSnapshot, execution::checkCancelled);
        execution.memory().grow((long) Integer.BYTES * usable.length + bytesOfTables());
        sends = new TimedLists(chances, usable, false, window, execution);
        double meanChance = Arrays.stream(usable)
                .mapToDouble(chances::whenAllCount)
                .average()
                .orElse(1);
        int bits = Math.getExponent(SUCCESSES_PER_SEGMENT / meanChance);
        segmentBits = Math.max(LEAST_SEGMENT_BITS, Math.min(MOST_SEGMENT_BITS, bits));
    }

    public static WakeModel of(TemporalGraph graph, Waking waking, Execution execution) {
        return execution.prepared(graph, WakeModel.class, List.of(waking), () -> {
            execution.progress("Weighing arcs", 0);
            execution.memory().grow(ContactChances.bytesFor(graph, waking));
            ContactChances chances = new ContactChances(new Pairs(graph, execution), waking, execution);
            return new WakeModel(chances, waking, snapshot -> true, execution);
        });
    }

    /** The model with all other snapshots empty. The arcs that stay keep their chances. */
    public WakeModel only(BitSet snapshots, Execution execution) {
        Supplier<WakeModel> build = () -> new WakeModel(chances, waking, snapshots::get, execution);
        return execution.prepared(this, WakeModel.class, List.of(snapshots.clone()), build);
    }

    @Override
    public int arcCount() {
        return graph().arcCount();
    }

    /** How many arcs the node can use as a seed, before anyone wakes it again. */
    public int firstSends(int node) {
        return sends.firstAfter(BEFORE_THE_START + window, sends.first[node], sends.first[node + 1])
                - sends.first[node];
    }

    public boolean refreshes() {
        return waking.rule() == Waking.Rule.REFRESH;
    }

    public Pairs pairs() {
        return pairs;
    }

    public TemporalGraph graph() {
        return pairs.graph();
    }

    /**
     * The RR sets are those of {@code REFRESH} under either rule, since {@code ORIGINAL} is not submodular and has
     * none.
     */
    @Override
    public RrSetDistribution rrSets(Execution execution) {
        TimedLists receipts = receipts(execution);
        double[] quiet = receipts.skips.quietChances(graph().nodeCount());
        return new RrSetDistribution(
                quiet,
                node -> 1,
                sentinels -> sentinels.length > 0 && dormancy == 0
                        ? new EarliestFirstRrSetSampler(receipts, window, quiet, sentinels)
                        : new WakeRrSetSampler(receipts, window, dormancy, quiet, sentinels));
    }

    @Override
    public boolean hasExactRrSets() {
        return refreshes();
    }

    /**
     * RR sets in which a seed can send in every snapshot, and no one falls dormant. No single wake of a node can reach
     * more than the node does here.
     */
    @Override
    public RrSetDistribution rrSetsOfActiveNodes(Execution execution) {
        TimedLists receipts = receipts(execution);
        double[] quiet = receipts.skips.quietChances(graph().nodeCount());
        return new RrSetDistribution(
                quiet, node -> 1, sentinels -> new WakeRrSetSampler(receipts, Integer.MAX_VALUE, 0, quiet, sentinels));
    }

    @Override
    public long bytesOfTables() {
        return TimedLists.bytesFor(graph().nodeCount(), usable.length);
    }

    @Override
    public Reachable.Finder reachableFrom(int[] seeds, Execution execution) {
        return mostNodes -> reachable(seeds, mostNodes, execution::checkCancelled);
    }

    /**
     * One pass over the usable arcs, in which every contact succeeds and no one falls dormant. If every success on the
     * way is certain, all cascades are the same, so the width is 0 and the search never gives up.
     */
    private Reachable reachable(int[] seeds, int mostNodes, Runnable checkCancelled) {
        TemporalGraph graph = graph();
        int[] sendsThrough = new int[graph.nodeCount()];
        Arrays.fill(sendsThrough, BEFORE_THE_START);
        Arrays.stream(seeds).forEach(seed -> sendsThrough[seed] = BEFORE_THE_START + window);
        IntArrayList woken = new IntArrayList();
        int others = 0;
        boolean isUncertain = false;
        for (int i = 0; i < usable.length; ) {
            int snapshot = pairs.snapshotOf(usable[i]);
            for (; i < usable.length && usable[i] < graph.firstArc(snapshot + 1); i++) {
                PeriodicCheck.at(i, checkCancelled);
                if (snapshot <= sendsThrough[graph.source(usable[i])]) {
                    woken.add(graph.target(usable[i]));
                    isUncertain = isUncertain || (dormancy > 0 && dormancy < 1) || chances.after(0, usable[i]) < 1;
                }
            }
            while (!woken.isEmpty()) {
                int node = woken.popInt();
                others += sendsThrough[node] == BEFORE_THE_START ? 1 : 0;
                sendsThrough[node] = snapshot + window;
            }
            if (isUncertain && others > mostNodes) {
                return Reachable.unknownAmong(graph.nodeCount());
            }
        }
        return new Reachable(isUncertain ? others : 0, node -> sendsThrough[node] != BEFORE_THE_START, true);
    }

    @Override
    public Supplier<WakeCascade> cascades(Execution execution) {
        return () -> refreshes() ? new RefreshCascade(this) : new OriginalCascade(this);
    }

    /** The usable arcs, listed by their targets and from the latest back. */
    private TimedLists receipts(Execution execution) {
        return execution.prepared(this, TimedLists.class, List.of(), () -> {
            execution.memory().grow(bytesOfTables());
            return new TimedLists(chances, IntArrays.reverse(usable.clone()), true, window, execution);
        });
    }

    /**
     * The arcs with a chance above 0 whose source could send if every node were a seed and every contact succeeded, in
     * the order of time.
     */
    private int[] usableArcs(IntPredicate keepsSnapshot, Runnable checkCancelled) {
        TemporalGraph graph = graph();
        int[] lastWoken = new int[graph.nodeCount()];
        Arrays.fill(lastWoken, BEFORE_THE_START);
        IntArrayList usable = new IntArrayList(graph.arcCount());
        for (int snapshot = 0; snapshot < graph.snapshotCount(); snapshot++) {
            int before = usable.size();
            for (int arc = graph.firstArc(snapshot);
                    arc < graph.firstArc(snapshot + 1) && keepsSnapshot.test(snapshot);
                    arc++) {
                PeriodicCheck.at(arc, checkCancelled);
                if (snapshot - lastWoken[graph.source(arc)] <= window && chances.whenAllCount(arc) > 0) {
                    usable.add(arc);
                }
            }
            for (int i = before; i < usable.size(); i++) {
                lastWoken[graph.target(usable.getInt(i))] = snapshot;
            }
        }
        return usable.toIntArray();
    }
}
