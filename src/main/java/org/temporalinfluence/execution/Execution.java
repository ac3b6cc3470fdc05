package org.temporalinfluence.execution;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.InfluenceException;
import org.temporalinfluence.Internal;

/**
 * One job's threads, clock, memory and warnings. Use it on the thread that made it, and close it to free its memory.
 */
public final class Execution implements AutoCloseable {
    /** Tuning: enough to outweigh the handing out of a task. */
    private static final int VALUES_PER_TASK = 1 << 15;

    /** Tuning: this leaves time to finish, within a second of the time limit. */
    private static final Duration GRACE = Duration.ofMillis(300);

    private final int concurrency;
    private final Monitor monitor;
    private final MemoryBudget budget;

    private final Thread owner = Thread.currentThread();
    private final long startNanos = System.nanoTime();
    private final @Nullable Duration timeLimit;
    private MemoryBudget.Reservation memory;
    private Set<String> warnings = new LinkedHashSet<>();

    private volatile @Nullable ParallelLoop runningLoop;
    private volatile boolean timeRanOut;
    private volatile boolean isBuildCutShort;
    private String shownPhase = "";
    private int shownPercent;

    /** A job on at most {@code concurrency} threads that returns its best so far once {@code timeLimit} has passed. */
    public Execution(int concurrency, @Nullable Duration timeLimit, Monitor monitor) {
        this(concurrency, timeLimit, monitor, MemoryBudget.OF_THIS_JVM);
    }

    @Internal
    public Execution(int concurrency, @Nullable Duration timeLimit, Monitor monitor, MemoryBudget budget) {
        if (concurrency < 1) {
            throw new InfluenceException("concurrency must be at least 1, but was " + concurrency + ".");
        }
        this.concurrency = concurrency;
        this.timeLimit = timeLimit;
        this.monitor = monitor;
        this.budget = budget;
        this.memory = budget.open(
                "this job", "Raise `epsilon`, lower `samples` or `concurrency`, or project a shorter period.");
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Internal
    public synchronized void warn(String warning) {
        warnings.add(warning);
    }

    /** Runs work whose warnings are not about the job's result. Only that of the time limit is kept. */
    @Internal
    public <T> T quietly(Supplier<T> work) {
        Set<String> earlier = replaceWarnings(new LinkedHashSet<>());
        try {
            return work.get();
        } finally {
            replaceWarnings(earlier);
            if (timeRanOut) {
                warnOfTimeLimit();
            }
        }
    }

    @Internal
    public int concurrency() {
        return concurrency;
    }

    /** The reservation of the innermost {@link #withOwnMemory}, or else the job's. */
    @Internal
    public MemoryBudget.Reservation memory() {
        return memory;
    }

    /** Runs the work, and then frees what it reserved and gives back the models that it borrowed. */
    @Internal
    public <T> T withOwnMemory(Supplier<T> work) {
        MemoryBudget.Reservation outer = memory;
        try (MemoryBudget.Reservation own = outer.newPart()) {
            memory = own;
            return work.get();
        } finally {
            memory = outer;
        }
    }

    /**
     * Borrows an immutable model from the {@link ModelCache} until the present {@link #memory} closes, and builds it if
     * no job has. Only the job's own thread may ask.
     *
     * @param source the graph or the prepared model that it is built from
     * @param settings all else that it depends on, as immutable values
     * @param build leaves reserved just what the model keeps. Any other prepared model that it asks for, it gives back first, through
     *     {@link #withOwnMemory}. Its result holds no reference to this job.
     */
    @Internal
    public <T> T prepared(Object source, Class<T> type, List<?> settings, Supplier<T> build) {
        return prepared(source, type, settings, true, build);
    }

    /**
     * As {@link #prepared(Object, Class, List, Supplier)}, but if another job is building the model and this one may
     * not wait, it builds its own.
     */
    @Internal
    public <T> T prepared(Object source, Class<T> type, List<?> settings, boolean mayWait, Supplier<T> build) {
        ModelCache.Entry entry = budget.models().borrow(new ModelCache.Key(source, type, settings), mayWait, monitor);
        memory.hold(entry);
        ModelCache.Built built =
                Objects.requireNonNullElseGet(entry.built, () -> withOwnMemory(() -> build(entry, build)));
        built.warnings().forEach(this::warn);
        return type.cast(built.model());
    }

    /** Whether some job has finished building that model. */
    @Internal
    public boolean isPrepared(Object source, Class<?> type, List<?> settings) {
        return budget.models().holds(new ModelCache.Key(source, type, settings));
    }

    @Internal
    public long availableMemory() {
        return budget.available();
    }

    @Internal
    public void checkCancelled() {
        monitor.checkCancelled();
        ParallelLoop loop = runningLoop;
        if (loop != null) {
            loop.checkNotFailed();
        }
    }

    @Internal
    public boolean hasTimeLimit() {
        return timeLimit != null;
    }

    /** Checks for cancellation too. Ask only where a yes cuts work short, because a yes warns the user of that. */
    @Internal
    public boolean outOfTime() {
        checkCancelled();
        if (!timeRanOut && isPastLimitBy(Duration.ZERO)) {
            timeRanOut = true;
            warnOfTimeLimit();
        }
        if (timeRanOut) {
            isBuildCutShort = true;
        }
        return timeRanOut;
    }

    /** Whether the time limit has passed so long ago that even the few samples for a rough answer are too many. */
    @Internal
    public boolean isOverdue() {
        return outOfTime() && isPastLimitBy(GRACE);
    }

    /** Whether {@link #outOfTime} has said yes. */
    @Internal
    public boolean hasRunOutOfTime() {
        return timeRanOut;
    }

    /** Any thread may call this; only the owner's calls are shown. */
    @Internal
    public void progress(String phase, double doneShare) {
        int percent = (int) (100 * doneShare);
        if (Thread.currentThread().equals(owner) && (percent != shownPercent || !phase.equals(shownPhase))) {
            shownPhase = phase;
            shownPercent = percent;
            monitor.progress(phase, percent);
        }
    }

    /** Runs tasks {@code 0 … taskCount − 1} in parallel, showing their progress as {@code phase}. */
    @Internal
    public void forEach(String phase, int taskCount, IntConsumer task) {
        forEachWithScratch(phase, taskCount, () -> task);
    }

    /** As {@link #forEach}, but each thread asks for a worker of its own, which may hold scratch space. */
    @Internal
    public void forEachWithScratch(String phase, int taskCount, Supplier<IntConsumer> workers) {
        progress(phase, 0);
        run(taskCount, () -> {
            IntConsumer worker = workers.get();
            return task -> {
                progress(phase, (double) task / taskCount);
                worker.accept(task);
            };
        });
    }

    @Internal
    public void runAll(List<Runnable> tasks) {
        run(tasks.size(), () -> task -> tasks.get(task).run());
    }

    /** Computes a long array in parallel. */
    @Internal
    public double[] doubles(int length, IntToDoubleFunction valueAt) {
        double[] values = new double[length];
        run((length - 1) / VALUES_PER_TASK + 1, () -> task -> {
            for (int i = task * VALUES_PER_TASK, end = i + Math.min(VALUES_PER_TASK, length - i); i < end; i++) {
                values[i] = valueAt.applyAsDouble(i);
            }
        });
        return values;
    }

    /** Runs tasks in parallel and leaves the showing of progress to the caller. Loops do not nest. */
    @Internal
    public void run(int taskCount, Supplier<IntConsumer> workers) {
        ParallelLoop loop = new ParallelLoop(taskCount);
        runningLoop = loop;
        try {
            loop.run(concurrency, () -> {
                IntConsumer worker = workers.get();
                return task -> {
                    monitor.checkCancelled();
                    worker.accept(task);
                };
            });
        } finally {
            runningLoop = null;
        }
    }

    @Override
    public void close() {
        memory.close();
    }

    private void warnOfTimeLimit() {
        warn("The `timeLimit` of " + timeLimit + " ran out: this is the best result so far, its figures are"
                + " rougher, and a rerun may differ.");
    }

    private boolean isPastLimitBy(Duration margin) {
        return timeLimit != null
                && timeLimit.compareTo(
                                Duration.ofNanos(System.nanoTime() - startNanos).minus(margin))
                        <= 0;
    }

    /** A model whose build gave way to the time limit may be a lesser one, so it stays with this job. */
    private ModelCache.Built build(ModelCache.Entry claim, Supplier<?> build) {
        Set<String> earlier = replaceWarnings(new LinkedHashSet<>());
        isBuildCutShort = false;
        try {
            return budget.models().complete(claim, build.get(), memory, warnings(), !isBuildCutShort);
        } finally {
            replaceWarnings(earlier);
        }
    }

    private synchronized Set<String> replaceWarnings(Set<String> others) {
        Set<String> replaced = warnings;
        warnings = others;
        return replaced;
    }
}
