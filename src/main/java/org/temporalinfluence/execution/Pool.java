package org.temporalinfluence.execution;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.temporalinfluence.Internal;

/** Lends scratch objects to any number of threads, and keeps them from one short parallel loop to the next. */
@Internal
public final class Pool<T> {
    private final Supplier<? extends T> factory;
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();

    public Pool(Supplier<? extends T> factory) {
        this.factory = factory;
    }

    public <R> R apply(Function<T, R> work) {
        T item = Objects.requireNonNullElseGet(idle.poll(), factory);
        R result = work.apply(item);
        idle.add(item);
        return result;
    }

    public void use(Consumer<T> work) {
        T item = Objects.requireNonNullElseGet(idle.poll(), factory);
        work.accept(item);
        idle.add(item);
    }
}
