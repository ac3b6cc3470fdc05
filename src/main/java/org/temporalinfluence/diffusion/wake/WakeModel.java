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
 * A temporal graph under cpSI-R, without the arcs that no cascade could use. Its lists for sampling are built on first
 * use.
 */
@Internal
public final class WakeModel implements PreparedModel {
    /** When the seeds are woken. */
    static final int BEFORE_THE_START = -1;

    private static final int BYTES_PER_CHANCE = 20;

    final Pairs pairs;
    final ContactChances chances;
    final TimedLists sends;
    final int window;
    final double dormancy;
    /** Sends are drawn in blocks of 2 to this power, each with about one success. */
    final int blockBits;

    private final int[] usable;
    private final Waking waking;

    private WakeModel(
            Pairs pairs, ContactChances chances, Waking waking, IntPredicate keepsSnapshot, Execution execution) {
        execution.checkCancelled();
        this.pairs = pairs;
        this.chances = chances;
        this.waking = waking;
        TemporalGraph graph = pairs.graph();
        window = Math.min(waking.activeWindow(), graph.snapshotCount() + 1);
        dormancy = waking.dormancy();
        usable = usableArcs(graph, chances, window, keepsSnapshot, execution::checkCancelled);
        execution.memory().grow((long) (TimedLists.BYTES_PER_ARC + Integer.BYTES) * usable.length);
        sends = new TimedLists(
                usable,
                graph.nodeCount(),
                graph::source,
                graph::target,
                pairs::snapshotOf,
                window,
                chances::whenAllCount,
                execution);
        double meanChance = Arrays.stream(usable)
                .mapToDouble(chances::whenAllCount)
                .average()
                .orElse(1);
        blockBits = Math.max(2, Math.min(16, Math.getExponent(2 / meanChance)));
    }

    public static WakeModel of(TemporalGraph graph, Waking waking, Execution execution) {
        return execution.prepared(graph, WakeModel.class, List.of(waking), () -> {
            execution.progress("Weighing arcs", 0);
            execution.memory().grow((long) (Pairs.PEAK_BYTES_PER_ARC + BYTES_PER_CHANCE) * graph.arcCount());
            Pairs pairs = new Pairs(graph, execution);
            return new WakeModel(
                    pairs, new ContactChances(pairs, waking, execution), waking, snapshot -> true, execution);
        });
    }

    /** The model with all other snapshots empty. The arcs that stay keep their chances. */
    public WakeModel only(BitSet snapshots, Execution execution) {
        return execution.prepared(
                this,
                WakeModel.class,
                List.of(snapshots.clone()),
                () -> new WakeModel(pairs, chances, waking, snapshots::get, execution));
    }

    @Override
    public int arcCount() {
        return graph().arcCount();
    }

    @Override
    public boolean isTimed() {
        return true;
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
        double[] quiet = receipts.tries.quietChances(graph().nodeCount());
        return new RrSetDistribution(
                quiet,
                node -> 1,
                seeds -> seeds.length > 0 && dormancy == 0
                        ? new EarliestFirstRrSetSampler(receipts, window, quiet, seeds)
                        : new WakeRrSetSampler(receipts, window, dormancy, quiet, seeds));
    }

    /**
     * Samples in which a node's spread is the one that it would have if it could always send. No single wake is worth
     * more.
     */
    @Override
    public RrSetDistribution rrSetsOfActiveNodes(Execution execution) {
        TimedLists receipts = receipts(execution);
        double[] quiet = receipts.tries.quietChances(graph().nodeCount());
        return new RrSetDistribution(
                quiet, node -> 1, seeds -> new WakeRrSetSampler(receipts, Integer.MAX_VALUE, 0, quiet, seeds));
    }

    @Override
    public long bytesOfTables() {
        return (long) TimedLists.BYTES_PER_ARC * usable.length;
    }

    @Override
    public Reachable.Search searchFrom(int[] seeds, Execution execution) {
        return mostNodes -> reachable(seeds, mostNodes, execution::checkCancelled);
    }

    private Reachable reachable(int[] seeds, int mostNodes, Runnable checkCancelled) {
        TemporalGraph graph = graph();
        int[] sendsThrough = new int[graph.nodeCount()];
        Arrays.fill(sendsThrough, BEFORE_THE_START);
        Arrays.stream(seeds).forEach(seed -> sendsThrough[seed] = BEFORE_THE_START + window);
        IntArrayList woken = new IntArrayList();
        int others = 0;
        boolean meetsChance = false;
        for (int i = 0; i < usable.length; ) {
            int snapshot = pairs.snapshotOf(usable[i]);
            for (; i < usable.length && usable[i] < graph.firstArc(snapshot + 1); i++) {
                PeriodicCheck.at(i, checkCancelled);
                if (snapshot <= sendsThrough[graph.source(usable[i])]) {
                    woken.add(graph.target(usable[i]));
                    meetsChance = meetsChance || (dormancy > 0 && dormancy < 1) || chances.after(0, usable[i]) < 1;
                }
            }
            while (!woken.isEmpty()) {
                int node = woken.popInt();
                others += sendsThrough[node] == BEFORE_THE_START ? 1 : 0;
                sendsThrough[node] = snapshot + window;
            }
            if (meetsChance && others > mostNodes) {
                return Reachable.unknownAmong(graph.nodeCount());
            }
        }
        return new Reachable(meetsChance ? others : 0, node -> sendsThrough[node] != BEFORE_THE_START, true);
    }

    @Override
    public Supplier<WakeCascade> cascades(Execution execution) {
        return () -> waking.rule() == Waking.Rule.REFRESH ? new RefreshCascade(this) : new OriginalCascade(this);
    }

    /** The same arcs as the sends, by their targets and from the latest back. */
    private TimedLists receipts(Execution execution) {
        return execution.prepared(this, TimedLists.class, List.of(), () -> {
            TemporalGraph graph = graph();
            execution.memory().grow(bytesOfTables());
            return new TimedLists(
                    IntArrays.reverse(usable.clone()),
                    graph.nodeCount(),
                    graph::target,
                    graph::source,
                    arc -> -pairs.snapshotOf(arc),
                    window,
                    chances::whenAllCount,
                    execution);
        });
    }

    /** Those whose source could send if every node were a seed and every contact succeeded, in the order of time. */
    private static int[] usableArcs(
            TemporalGraph graph,
            ContactChances chances,
            int window,
            IntPredicate keepsSnapshot,
            Runnable checkCancelled) {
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
