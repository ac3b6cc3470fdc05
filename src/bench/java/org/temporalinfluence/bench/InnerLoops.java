package org.temporalinfluence.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.model.RrSetDistribution;
import org.temporalinfluence.diffusion.model.RrSetSampler;
import org.temporalinfluence.diffusion.model.Simulator;
import org.temporalinfluence.diffusion.model.WorldByWorldSimulator;
import org.temporalinfluence.diffusion.network.Contraction;
import org.temporalinfluence.diffusion.network.LiveEdgeWorlds;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.BitParallelSimulator;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.diffusion.wake.WakeModel;
import org.temporalinfluence.diffusion.wake.Waking;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.graph.TemporalGraph;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.sampling.packed.PackedSampler;
import org.temporalinfluence.sampling.packed.PackedSeedCounts;
import org.temporalinfluence.sampling.packed.SampleSize;

/** The loops that the solvers spend their time in, under JMH, on a generated network of 630,000 contacts. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class InnerLoops {
    private int[] seeds;
    private RrSetDistribution plainSamples;
    private RrSetSampler plainWalk;
    private RrSetDistribution wakeSamples;
    private RrSetSampler wakeWalk;
    private RrSetSampler wakeDive;
    private Simulator oneWorldAtATime;
    private Simulator wholeWord;
    private PackedSeedCounts coverage;
    private int busiestRow;
    private long key;

    static void run() throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(InnerLoops.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    @Setup
    public void prepare() {
        TemporalGraph graph = GeneratedNetwork.ofLargest(0.01).graph(ScaleBenchmark.SNAPSHOTS);
        try (Execution execution = new Execution(1, null, Monitor.NONE)) {
            int[] degrees = graph.outDegrees();
            seeds = ScaleBenchmark.SEEDS.resolve(graph, execution).highest(node -> degrees[node]);
            PlainModel model = PlainModel.of(graph, Diffusion.DEFAULT, 0, execution);
            Network network = model.network();
            plainSamples = model.rrSets(execution);
            plainWalk = plainSamples.newSampler(new int[0]);
            oneWorldAtATime =
                    new WorldByWorldSimulator(model.cascades(execution).get(), NodeWeights.ONES, () -> {});
            wholeWord = new BitParallelSimulator(network, NodeWeights.ONES, true, () -> {});
            Waking waking = new Waking(
                    new Probability.Constant(0.03), 0.5, 0, ScaleBenchmark.SNAPSHOTS / 10, 0, Waking.Rule.REFRESH);
            wakeSamples = WakeModel.of(graph, waking, execution).rrSets(execution);
            wakeWalk = wakeSamples.newSampler(new int[0]);
            wakeDive = wakeSamples.newSampler(seeds);
            coverage = new PackedSeedCounts(new PackedSampler(execution)
                    .draw(Contraction.none(network), new SampleSize(2000, LiveEdgeWorlds.PER_WORD), 0)
                    .rows());
            Arrays.stream(seeds).skip(1).forEach(coverage::add);
            busiestRow = seeds[0];
        }
    }

    @Benchmark
    public int reverseSample() {
        return sample(plainSamples, plainWalk);
    }

    @Benchmark
    public int timedSample() {
        return sample(wakeSamples, wakeWalk);
    }

    @Benchmark
    public int timedSampleThatEndsAtSeeds() {
        return sample(wakeSamples, wakeDive);
    }

    @Benchmark
    public long[] sixtyFourWorldsInTurn() {
        return oneWorldAtATime.gains(seeds, LiveEdgeWorlds.PER_WORD, RandomStream.derive(0, key++));
    }

    @Benchmark
    public long[] sixtyFourWorldsAtOnce() {
        return wholeWord.gains(seeds, LiveEdgeWorlds.PER_WORD, RandomStream.derive(0, key++));
    }

    @Benchmark
    public long gainOfAHub() {
        return coverage.gain(busiestRow);
    }

    private int sample(RrSetDistribution space, RrSetSampler walk) {
        RandomStream random = new RandomStream(RandomStream.derive(0, key++));
        int[] roots = {space.rootAt(space.sampledMass() * random.nextDouble(), 0)};
        return walk.draw(roots, new long[] {random.nextLong()}, 0, 1).entryCount();
    }
}
