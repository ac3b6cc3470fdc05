package org.temporalinfluence.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.InfluenceException;

/** The cache by itself, with plain objects standing in for graphs and models. */
class ModelCacheTest {
    private static final int CAPACITY = 1000;

    private final MemoryBudget budget = new MemoryBudget(CAPACITY);
    private final Object graph = new Object();
    private final AtomicInteger builds = new AtomicInteger();

    @BeforeEach
    void keepModels() {
        budget.models().keepModelsOf(graph);
    }

    @Test
    void aModelIsBuiltOnceForEachSourceAndSettings() {
        int[] first = inAJob(job -> model(job, graph, "a", 100));

        assertThat(inAJob((Execution job) -> model(job, graph, "a", 100))).isSameAs(first);
        assertThat(inAJob((Execution job) -> model(job, graph, "b", 100))).isNotSameAs(first);
        assertThat(builds).hasValue(2);
        assertThat(budget.models().idleBytes()).isEqualTo(200);
    }

    @Test
    void theModelsOfOtherGraphsLastOnlyAsLongAsTheirJob() {
        Object other = new Object();
        inAJob(job -> List.of(model(job, other, "a", 100), model(job, other, "a", 100)));

        assertThat(builds).hasValue(1);
        assertThat(budget.models().idleBytes()).isZero();
    }

    @Test
    void aJobFindsAsMuchMemoryFreeWithAWarmCacheAsWithAColdOne() {
        Function<Execution, Long> freeBesideModel = job -> {
            model(job, graph, "a", 300);
            return job.availableMemory();
        };

        assertThat(inAJob(freeBesideModel)).isEqualTo(700);
        inAJob(job -> model(job, graph, "b", 600));
        assertThat(inAJob(freeBesideModel)).isEqualTo(700);
    }

    @Test
    void idleModelsMakeRoomOldestFirstAndThoseInUseDoNot() {
        inAJob(job -> model(job, graph, "old", 300));
        inAJob(job -> model(job, graph, "recent", 200));
        try (Execution job = newJob(null)) {
            model(job, graph, "in use", 400);
            job.memory().grow(150);
            assertThat(budget.models().idleBytes()).isEqualTo(200);
            job.memory().grow(450);
            assertThat(budget.models().idleBytes()).isZero();
            assertThatThrownBy(() -> job.memory().grow(1))
                    .isInstanceOf(InfluenceException.class)
                    .hasMessageContaining("at least 1001 bytes");
        }
        assertThat(budget.available()).isEqualTo(CAPACITY);
    }

    @Test
    void theGarbageCollectorMayTakeIdleModelsButNotThoseInUse() {
        int[] idle = inAJob(job -> model(job, graph, "idle", 300));
        try (Execution job = newJob(null)) {
            int[] inUse = model(job, graph, "in use", 400);
            budget.models().collectable.clear();

            assertThat(budget.models().idleBytes()).isZero();
            assertThat(budget.available()).isEqualTo(600);
            assertThat(inAJob((Execution other) -> model(other, graph, "in use", 400)))
                    .isSameAs(inUse);
            assertThat(inAJob((Execution other) -> model(other, graph, "idle", 300)))
                    .isNotSameAs(idle);
        }
        assertThat(budget.models().idleBytes()).isEqualTo(700);
    }

    @Test
    void aModelIsEvictedBeforeItsSource() {
        inAJob(job -> model(job, model(job, graph, "source", 300), "derived", 200));
        assertThat(budget.models().idleBytes()).isEqualTo(500);

        try (Execution job = newJob(null)) {
            job.memory().grow(501);
        }
        assertThat(budget.models().idleBytes()).isEqualTo(300);
    }

    @Test
    void aSweepOverASettingKeepsOnlyTheLatestModels() {
        IntStream.range(0, 100).forEach(setting -> inAJob(job -> model(job, graph, setting, 1)));

        assertThat(budget.models().idleBytes()).isEqualTo(ModelCache.MOST_IDLE_PER_GRAPH);
    }

    @Test
    void modelsGoWithTheirGraphOnceNoJobUsesThem() {
        inAJob(job -> model(job, graph, "idle", 100));
        try (Execution job = newJob(null)) {
            model(job, graph, "in use", 200);
            budget.models().forget(graph);
            assertThat(budget.models().idleBytes()).isZero();
            assertThat(budget.available()).isEqualTo(800);
        }
        assertThat(budget.models().idleBytes()).isZero();
        assertThat(budget.available()).isEqualTo(CAPACITY);
    }

    @Test
    void everyJobGetsTheWarningsOfTheBuild() {
        Function<Execution, List<String>> warnings = job -> {
            job.warn("before");
            job.prepared(graph, String.class, List.of(), () -> {
                job.warn("before");
                job.warn("while building");
                return "model";
            });
            return job.warnings();
        };

        assertThat(List.of(inAJob(warnings), inAJob(warnings))).containsOnly(List.of("before", "while building"));
    }

    @Test
    void aModelThatGaveWayToTheTimeLimitIsNotKept() {
        Function<Execution, Boolean> wasLate = job -> job.prepared(graph, Boolean.class, List.of(), job::outOfTime);

        try (Execution late = newJob(Duration.ZERO)) {
            assertThat(wasLate.apply(late)).isTrue();
            assertThat(inAJob(wasLate)).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSecondJobWaitsForTheFirstAndBuildsOnlyIfThatIsCancelled(boolean isCancelled) {
        CompletableFuture<Void> isWaiting = new CompletableFuture<>();
        CompletableFuture<int[]> first = startSlowBuild(isWaiting, isCancelled);
        Monitor reportsWaiting = new Monitor() {
            @Override
            public void checkCancelled() {
                isWaiting.complete(null);
            }
        };

        try (Execution second = new Execution(1, null, reportsWaiting, budget)) {
            int[] model = model(second, graph, "slow", 100);
            assertThat(model == first.exceptionally(cancelled -> null).join()).isEqualTo(!isCancelled);
            assertThat(budget.available()).isEqualTo(900);
        }
        assertThat(builds).hasValue(isCancelled ? 1 : 0);
    }

    @Test
    void aWaitingJobCanBeCancelledAndOneThatMayNotWaitBuildsItsOwn() {
        CompletableFuture<Void> mayEnd = new CompletableFuture<>();
        CompletableFuture<int[]> first = startSlowBuild(mayEnd, false);
        Monitor cancels = new Monitor() {
            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        };

        try (Execution cancelled = new Execution(1, null, cancels, budget);
                Execution hurried = newJob(null)) {
            assertThatThrownBy(() -> model(cancelled, graph, "slow", 100)).isInstanceOf(CancellationException.class);
            assertThat(hurried.isPrepared(graph, int[].class, List.of("slow"))).isFalse();
            int[] own = hurried.prepared(graph, int[].class, List.of("slow"), false, () -> new int[0]);
            mayEnd.complete(null);
            assertThat(own).isNotSameAs(first.join());
        }
        assertThat(budget.models().idleBytes()).isEqualTo(100);
    }

    /** Returns once the build is under way. */
    private CompletableFuture<int[]> startSlowBuild(CompletableFuture<Void> mayEnd, boolean isCancelled) {
        CompletableFuture<Void> started = new CompletableFuture<>();
        CompletableFuture<int[]> built = CompletableFuture.supplyAsync(() ->
                inAJob(job -> job.prepared(graph, int[].class, List.of("slow"), () -> {
                    job.memory().grow(100);
                    started.complete(null);
                    mayEnd.join();
                    if (isCancelled) {
                        throw new CancellationException();
                    }
                    return new int[0];
                })));
        started.join();
        return built;
    }

    private int[] model(Execution job, Object source, Object setting, int bytes) {
        return job.prepared(source, int[].class, List.of(setting), () -> {
            builds.incrementAndGet();
            job.memory().grow(bytes);
            return new int[0];
        });
    }

    private <T> T inAJob(Function<Execution, T> work) {
        try (Execution job = newJob(null)) {
            return work.apply(job);
        }
    }

    private Execution newJob(Duration timeLimit) {
        return new Execution(1, timeLimit, Monitor.NONE, budget);
    }
}
