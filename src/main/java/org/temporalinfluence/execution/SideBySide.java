package org.temporalinfluence.execution;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.temporalinfluence.Internal;

/** Overlaps work on arrays with work that must stay on the caller's thread, such as reading the database. */
@Internal
public final class SideBySide {
    private SideBySide() {}

    /** The helper's work has ended by the time that this returns or throws. */
    public static <A, B, R> R combine(Supplier<A> onAHelper, Supplier<B> onThisThread, BiFunction<A, B, R> both) {
        CompletableFuture<A> helped = CompletableFuture.supplyAsync(onAHelper, ParallelLoop::startHelper);
        B own;
        try {
            own = onThisThread.get();
        } finally {
            helped.handle((result, failure) -> true).join();
        }
        try {
            return both.apply(helped.join(), own);
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
