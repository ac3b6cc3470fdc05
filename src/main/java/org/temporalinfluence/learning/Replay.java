package org.temporalinfluence.learning;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.execution.PeriodicCheck;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.learning.tries.AdoptionLog;
import org.temporalinfluence.learning.tries.Tries;

/** Seeds an item's initiators, simulates the independent cascade, and compares it with the log. Not thread-safe. */
final class Replay {
    static final int BYTES_PER_NODE = 64;

    private final Tries tries;
    private final AdoptionLog log;
    private final Network network;
    private final Runnable checkCancelled;
    private final RandomStream random = new RandomStream(0);

    /** The last world in which each node was reached, or {@link Integer#MAX_VALUE} if it takes no part in the forecast. */
    private final int[] reachedIn;

    private final int[] queue;

    /** For each place in the queue, the end of its initiator's tries. Arcs born after that are not there for it. */
    private final double[] horizon;

    private final double[] chance;
    private final double[] directChance;
    private final IntArrayList ranked = new IntArrayList();
    private int world;
    private int initiators;
    private int leftOut;
    private long work;

    /** A rule for the probabilities, at a scale. */
    record Rule(Hazards hazards, double scale) {}

    /** An item gets so many worlds, or fewer if it has had so much work. It gets one in any case. */
    record Effort(int worlds, long mostWork, long key) {}

    /** {@code averagePrecision} is NaN for an item without followers. */
    record Score(double predictedFollowers, double averagePrecision, long work) {}

    Replay(Tries tries) {
        this.tries = tries;
        log = tries.log();
        network = tries.arcs().network;
        checkCancelled = tries.execution()::checkCancelled;
        reachedIn = new int[network.nodeCount()];
        queue = new int[network.nodeCount()];
        horizon = new double[network.nodeCount()];
        chance = new double[network.nodeCount()];
        directChance = new double[network.nodeCount()];
    }

    double expectedFollowers(int item, Rule rule, Effort effort) {
        seed(item, effort);
        long followers = 0;
        int worlds = 0;
        do {
            world++;
            int reached = spread(rule, 0, queue.length, initiators);
            if (counts(worlds, effort)) {
                followers += reached - initiators;
                worlds++;
            }
        } while (worlds < effort.worlds && work < effort.mostWork);
        unseed(item);
        return (double) followers / worlds;
    }

    /**
     * Ranks the other nodes by their chance of being reached. The chance of being reached by an initiator itself is
     * computed and not drawn, as chance would otherwise shuffle the many nodes with a small one.
     */
    Score score(int item, Rule rule, Effort effort) {
        seed(item, effort);
        int worlds = 0;
        do {
            world++;
            int direct = spread(rule, 0, initiators, initiators);
            int reached = spread(rule, initiators, queue.length, direct);
            if (counts(worlds, effort)) {
                for (int i = direct; i < reached; i++) {
                    addChance(queue[i], 1);
                }
                worlds++;
            }
        } while (worlds < effort.worlds && work < effort.mostWork);
        for (int i = 0; i < ranked.size(); i++) {
            chance[ranked.getInt(i)] /= worlds;
        }
        addDirectChances(rule);
        Score score =
                new Score(ranked.intStream().mapToDouble(node -> chance[node]).sum(), averagePrecision(item), work);
        while (!ranked.isEmpty()) {
            directChance[ranked.topInt()] = 0;
            chance[ranked.popInt()] = 0;
        }
        unseed(item);
        return score;
    }

    /** The world in which the work runs out tends to be a large one. Leaving it out, unless it is the first, removes the bias. */
    private boolean counts(int earlierWorlds, Effort effort) {
        return earlierWorlds == 0 || work < effort.mostWork;
    }

    private void seed(int item, Effort effort) {
        random.restart(RandomStream.derive(effort.key, item));
        initiators = 0;
        leftOut = 0;
        work = 0;
        for (int adoption = log.firstOf(item); adoption < log.firstOf(item + 1); adoption++) {
            if (tries.roles()[adoption] != Tries.FOLLOWER) {
                reachedIn[log.nodes()[adoption]] = Integer.MAX_VALUE;
                leftOut++;
            }
            if (tries.roles()[adoption] == Tries.INITIATOR) {
                horizon[initiators] = log.endOfTries(adoption);
                queue[initiators++] = log.nodes()[adoption];
            }
        }
    }

    private void unseed(int item) {
        for (int adoption = log.firstOf(item); adoption < log.firstOf(item + 1); adoption++) {
            reachedIn[log.nodes()[adoption]] = 0;
        }
    }

    /** Lets the queue's nodes try, from the place {@code first} to before {@code end}, and returns its new length. */
    private int spread(Rule rule, int first, int end, int queued) {
        int length = queued;
        for (int place = first; place < Math.min(end, length); place++) {
            PeriodicCheck.at((int) work++, checkCancelled);
            int node = queue[place];
            for (int slot = nextLive(rule, network.firstOutSlot(node), node);
                    slot >= 0;
                    slot = nextLive(rule, slot + 1, node)) {
                PeriodicCheck.at((int) work++, checkCancelled);
                int target = network.targetOfSlot(slot);
                if (reachedIn[target] < world && exists(slot, place)) {
                    reachedIn[target] = world;
                    horizon[length] = horizon[place];
                    queue[length++] = target;
                }
            }
        }
        return length;
    }

    private int nextLive(Rule rule, int from, int node) {
        return rule.hazards.slotAfter(-Math.log(1 - random.nextDouble()) / rule.scale, from, node);
    }

    private boolean exists(int slot, int place) {
        return !tries.arcs().haveTimes() || tries.arcs().birth(network.arcOfSlot(slot)) <= horizon[place];
    }

    private void addDirectChances(Rule rule) {
        for (int place = 0; place < initiators; place++) {
            int node = queue[place];
            for (int slot = network.firstOutSlot(node); slot < network.firstOutSlot(node + 1); slot++) {
                PeriodicCheck.at((int) work++, checkCancelled);
                int target = network.targetOfSlot(slot);
                if (reachedIn[target] < Integer.MAX_VALUE && exists(slot, place)) {
                    double more =
                            (1 - directChance[target]) * -Math.expm1(-rule.scale * rule.hazards.lengthOf(slot, node));
                    directChance[target] += more;
                    addChance(target, more);
                }
            }
        }
    }

    private void addChance(int node, double more) {
        if (chance[node] == 0 && more > 0) {
            ranked.add(node);
        }
        chance[node] += more;
    }

    private double averagePrecision(int item) {
        double[] ofFollowers = IntStream.range(log.firstOf(item), log.firstOf(item + 1))
                .filter(adoption -> tries.roles()[adoption] == Tries.FOLLOWER)
                .mapToDouble(adoption -> chance[log.nodes()[adoption]])
                .toArray();
        return AveragePrecision.of(
                ofFollowers, ranked.intStream().mapToDouble(node -> chance[node]), network.nodeCount() - leftOut);
    }
}
