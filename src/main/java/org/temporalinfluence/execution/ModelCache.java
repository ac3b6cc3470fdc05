package org.temporalinfluence.execution;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.Internal;

/**
 * The prepared models: what a call builds from a graph and its settings before it draws any sample. Jobs reach it
 * through {@link Execution#prepared}.
 *
 * <p>A model is <em>in use</em> while a job has borrowed it, and otherwise <em>idle</em>. Idle models stay only if they
 * stem from a graph that is {@linkplain #keepModelsOf kept}, and only while no one needs their memory. The one that has
 * been idle longest goes first. A job borrows a model after the one that it is built from and gives it back before, so
 * no model outlasts its source.
 *
 * <p>The garbage collector may also take all idle models at once. It cannot always move large arrays, so even models
 * that fit the budget could split the heap into pieces too small for a later call.
 */
@Internal
public final class ModelCache {
    /**
     * Tuning: room for every solver's models at once, while a sweep over some setting cannot fill the heap with stale
     * ones.
     */
    static final int MOST_IDLE_PER_GRAPH = 32;

    /** Tuning: how soon a job that waits for another's build notices that it was cancelled. */
    private static final int WAIT_MILLIS = 20;

    private final MemoryBudget lock;
    private final Map<Key, Entry> inUse = new HashMap<>();
    private final Set<Object> keptGraphs = new HashSet<>();
    SoftReference<Map<Key, Entry>> collectable = new SoftReference<>(new LinkedHashMap<>());
    private long bytesInUse;
    private long idleBytes;

    /** All that a model depends on. Graphs and models are equal only to themselves. */
    record Key(Object source, Class<?> type, List<?> settings) {}

    /** A finished model, with the warnings of its build, which every job that uses it repeats. */
    record Built(Object model, long bytes, List<String> warnings) {}

    /** A model, or one job's claim to build it. */
    static final class Entry {
        private final Key key;
        private final Object graph;
        /** Null until the claim is complete. */
        @Nullable
        Built built;

        private int users = 1;

        private Entry(Key key, Object graph) {
            this.key = key;
            this.graph = graph;
        }

        long bytes() {
            return built == null ? 0 : built.bytes();
        }
    }

    ModelCache(MemoryBudget lock) {
        this.lock = lock;
    }

    /** From now on, the models that stem from this graph outlive the jobs that built them. */
    public void keepModelsOf(Object graph) {
        synchronized (lock) {
            keptGraphs.add(graph);
        }
    }

    /** Evicts the graph's idle models. Those in use go when their jobs end. */
    public void forget(Object graph) {
        synchronized (lock) {
            keptGraphs.remove(graph);
            evictBeyond(0, graph);
        }
    }

    public long idleBytes() {
        synchronized (lock) {
            return idleOldestFirst().isEmpty() ? 0 : idleBytes;
        }
    }

    long bytesInUse() {
        return bytesInUse;
    }

    boolean holds(Key key) {
        synchronized (lock) {
            return idleOldestFirst().containsKey(key) || (inUse.containsKey(key) && inUse.get(key).built != null);
        }
    }

    /**
     * The finished model, or else a claim that the caller must build and {@link #complete}. If another job is building
     * it and the caller may not wait, the claim is for a model that is not shared.
     */
    Entry borrow(Key key, boolean mayWait, Monitor monitor) {
        Entry entry = tryToBorrow(key);
        while (entry == null) {
            monitor.checkCancelled();
            entry = mayWait ? tryToBorrow(key) : new Entry(key, key.source());
        }
        return entry;
    }

    /**
     * The model takes over the {@code memory} that its build left reserved. Unless it {@code isShared}, no other job
     * gets it.
     */
    Built complete(
            Entry claim, Object model, MemoryBudget.Reservation memory, List<String> warnings, boolean isShared) {
        synchronized (lock) {
            Built built = new Built(model, memory.held(), warnings);
            memory.close();
            claim.built = built;
            bytesInUse += built.bytes();
            if (!isShared) {
                inUse.remove(claim.key, claim);
            }
            lock.notifyAll();
            return built;
        }
    }

    void giveBack(Entry entry) {
        synchronized (lock) {
            if (--entry.users > 0) {
                return;
            }
            bytesInUse -= entry.bytes();
            if (inUse.remove(entry.key, entry) && entry.built != null) {
                idleOldestFirst().put(entry.key, entry);
                idleBytes += entry.bytes();
                evictBeyond(keptGraphs.contains(entry.graph) ? MOST_IDLE_PER_GRAPH : 0, entry.graph);
            }
        }
    }

    void evictDownTo(long bytes) {
        for (Map<Key, Entry> idle = idleOldestFirst(); idleBytes > bytes; ) {
            takeIdle(idle.keySet().iterator().next());
        }
    }

    /** Null, after a short wait, if another job is building the model. */
    @SuppressWarnings("WaitNotInLoop") // The loop is in the caller, which checks for cancellation without the lock.
    private @Nullable Entry tryToBorrow(Key key) {
        synchronized (lock) {
            Entry entry = inUse.get(key);
            if (entry == null) {
                entry = new Entry(key, graphBehind(key.source()));
                entry.built = takeIdle(key);
                bytesInUse += entry.bytes();
                inUse.put(key, entry);
            } else if (entry.built == null) {
                try {
                    lock.wait(WAIT_MILLIS);
                } catch (InterruptedException interrupted) {
                    Thread.currentThread().interrupt();
                    throw new CancellationException("The job was interrupted.");
                }
                return null;
            } else {
                entry.users++;
            }
            return entry;
        }
    }

    private Object graphBehind(Object source) {
        return inUse.values().stream()
                .filter(entry -> entry.built != null && entry.built.model().equals(source))
                .map(entry -> entry.graph)
                .findAny()
                .orElse(source);
    }

    private void evictBeyond(int mostIdle, Object graph) {
        List<Entry> idle = idleOldestFirst().values().stream()
                .filter(entry -> entry.graph.equals(graph))
                .toList();
        idle.subList(0, Math.max(0, idle.size() - mostIdle)).forEach(entry -> takeIdle(entry.key));
    }

    private @Nullable Built takeIdle(Key key) {
        Entry entry = idleOldestFirst().remove(key);
        idleBytes -= entry == null ? 0 : entry.bytes();
        return entry == null ? null : entry.built;
    }

    private Map<Key, Entry> idleOldestFirst() {
        Map<Key, Entry> idle = collectable.get();
        if (idle == null) {
            idle = new LinkedHashMap<>();
            collectable = new SoftReference<>(idle);
            idleBytes = 0;
        }
        return idle;
    }
}
