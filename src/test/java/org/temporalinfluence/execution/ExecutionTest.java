package org.temporalinfluence.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.temporalinfluence.InfluenceException;

/** Also tells other tests whether a worker thread is left. */
public class ExecutionTest {
    public static long workerThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals(ParallelLoop.THREAD_NAME))
                .count();
    }

    @Test
    void workSideBySideGivesBothResultsOrTheHelpersOwnError() {
        Thread caller = Thread.currentThread();
        List<Thread> threads = SideBySide.combine(Thread::currentThread, Thread::currentThread, List::of);

        assertThat(threads).endsWith(caller).doesNotHaveDuplicates();
        assertThatThrownBy(() -> SideBySide.combine(() -> Integer.parseInt("x"), () -> 1, Integer::sum))
                .isInstanceOf(NumberFormatException.class);
    }

    @Test
    void everyTaskRunsOnce() {
        AtomicIntegerArray runs = new AtomicIntegerArray(1000);
        try (Execution execution = new Execution(4, null, Monitor.NONE)) {
            execution.forEach("Counting", runs.length(), runs::incrementAndGet);
        }
        assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    }

    @Test
    @Timeout(60)
    void aFailureStopsTasksThatWouldNeverEnd() {
        CountDownLatch started = new CountDownLatch(3);
        try (Execution execution = new Execution(3, null, Monitor.NONE)) {
            assertThatThrownBy(() -> execution.forEach("Waiting", 3, task -> {
                        started.countDown();
                        while (task > 0 || started.getCount() > 0) {
                            execution.checkCancelled();
                        }
                        throw new InfluenceException("the first failure");
                    }))
                    .hasMessage("the first failure");
        }
        assertThat(workerThreads()).isZero();
    }

    @Test
    void jobsShareOneBudgetAndGiveItBack() {
        MemoryBudget budget = new MemoryBudget(10 << 20);
        try (Execution first = new Execution(1, null, Monitor.NONE, budget);
                Execution second = new Execution(1, null, Monitor.NONE, budget)) {
            first.memory().grow(8 << 20);
            assertThatThrownBy(() -> second.memory().grow(3 << 20))
                    .hasMessageContainingAll("3.0 MiB", "2.0 MiB", "epsilon");
        }
        assertThat(budget.available()).isEqualTo(10 << 20);
    }
}
