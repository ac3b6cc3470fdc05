package org.temporalinfluence.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs numbered tasks on the calling thread and on helpers that never outlive the loop. */
final class ParallelLoop {
    static final String THREAD_NAME = "temporal-influence-worker";

    private final int taskCount;
    private final AtomicInteger nextTask = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    ParallelLoop(int taskCount) {
        this.taskCount = taskCount;
    }

    /** Lets a long task give up once another has failed. */
    void checkNotFailed() {
        if (failure.get() != null) {
            throw new CancellationException("The job was stopped.");
        }
    }

    void run(int threadCount, Supplier<IntConsumer> workers) {
        List<Thread> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threadCount, taskCount); i++) {
                helpers.add(startHelper(() -> work(workers)));
            }
            work(workers);
        } finally {
            awaitAll(helpers);
        }
        Throwable first = failure.get();
        if (first instanceof RuntimeException exception) {
            throw exception;
        } else if (first instanceof Error error) {
            throw error;
        }
    }

    static Thread startHelper(Runnable work) {
        Thread helper = new Thread(work, THREAD_NAME);
        helper.setDaemon(true);
        helper.start();
        return helper;
    }

    private void work(Supplier<IntConsumer> workers) {
        try {
            IntConsumer worker = workers.get();
            for (int task = nextTask.getAndIncrement(); task < taskCount; task = nextTask.getAndIncrement()) {
                checkNotFailed();
                worker.accept(task);
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    private void awaitAll(List<Thread> helpers) {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    failure.compareAndSet(null, new CancellationException("The job was interrupted."));
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
