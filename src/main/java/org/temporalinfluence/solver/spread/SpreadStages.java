package org.temporalinfluence.solver.spread;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.model.CountingSimulator;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.diffusion.plain.PlainSimulators;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.RandomStream;
import org.temporalinfluence.objective.NodeWeights;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.choosing.Referee;
import org.temporalinfluence.solver.measuring.LoneSpreads;
import org.temporalinfluence.solver.measuring.MarginalSpreads;
import org.temporalinfluence.solver.measuring.NodeFigures;
import org.temporalinfluence.solver.measuring.PlainSpreads;
import org.temporalinfluence.solver.measuring.ReachChances;
import org.temporalinfluence.solver.measuring.ScoredSeeds;

/**
 * The algorithms of {@code spread} on one network, and the measuring of plain cascades. {@code priority} and
 * {@code future} build on it.
 */
@Internal
public record SpreadStages(PlainModel model, SpreadSettings settings, Objective objective, Execution execution)
        implements Stages<ChosenSeeds, SpreadResult> {
    @Override
    public ChosenSeeds choose(SeedSpace space) {
        return choose(space, model.network()::outDegree);
    }

    /** The {@code degree} stands in for the network's own where its arcs are uncertain. */
    public ChosenSeeds choose(SeedSpace space, IntToDoubleFunction degree) {
        Network network = model.network();
        Accuracy accuracy = settings.accuracy();
        return switch (settings.algorithm()) {
            case RIS -> new OpimC(model.rrSets(execution), degree, space, accuracy, execution).choose(referee(space));
            case DEGREE -> referee(space).inOrder(space.rankedBy(degree));
            case RANDOM -> referee(space).inOrder(space.shuffled(accuracy.randomSeed()));
            case IMM ->
                picked(
                        space,
                        new Imm(model.rrSets(execution), space, accuracy, execution)
                                .choose()
                                .picks());
            case SCOL ->
                picked(
                        space,
                        new Scol(network, worlds(), accuracy.randomSeed(), execution)
                                .choose(space, space.rankedBy(degree)));
            // CELF keeps to fixed worlds here, so StaticCELF (Cheng et al., 2013) differs only in their number.
            case CELF, STATIC_CELF -> {
                var simulators = PlainSimulators.byWord(network, objective.values(), execution);
                yield referee(space)
                        .of(new Celf(simulators, worlds(), accuracy, execution).choose(space, space.rankedBy(degree)));
            }
            case NC_VOTE_RANK -> picked(space, NcVoteRank.choose(network, degree, space, execution));
            case DEGREE_DISCOUNT -> picked(space, DegreeDiscount.choose(network, degree, space, execution));
        };
    }

    public Referee referee(SeedSpace space) {
        return new Referee(model, this::simulatorsOf, space, settings.accuracy(), execution);
    }

    public Supplier<CountingSimulator> simulatorsOf(int[] seeds, NodeWeights values) {
        long pilotKey = RandomStream.Purpose.SIZING.key(settings.accuracy().randomSeed());
        return PlainSimulators.of(model, seeds, values, pilotKey, execution);
    }

    @Override
    public ChosenSeeds given(int[] seeds) {
        return new ChosenSeeds(seeds, null);
    }

    @Override
    public SpreadResult measure(ChosenSeeds chosen) {
        NodeWeights values = MarginalSpreads.valuesInReach(
                model, chosen.seeds(), objective.values(), settings.accuracy(), execution);
        ScoredSeeds spreads = new PlainSpreads(model, values, settings.accuracy(), execution).of(chosen.seeds());
        return new SpreadResult(spreads.seeds(), spreads.total(), spreads.standardError(), chosen.approximation());
    }

    @Override
    public List<Reached> reach(int[] seeds) {
        return new ReachChances(figures()).of(seeds, List.of(model.network()), 1);
    }

    @Override
    public double[] loneSpreads() {
        return new LoneSpreads(figures(), objective.values()).in(model.network());
    }

    /** The model's tables, and the simulators. */
    public long bytesToMeasure() {
        return model.bytesOfTables() + PlainSimulators.bytesFor(model.arcCount(), execution.concurrency());
    }

    /** What the algorithm is expected to add to the model. The network has an arc. */
    public long bytesToChoose(SeedSpace space) {
        return switch (settings.algorithm()) {
            case RIS ->
                new OpimC(model.rrSets(execution), model.network()::outDegree, space, settings.accuracy(), execution)
                        .expectedBytes(null);
            case IMM -> new Imm(model.rrSets(execution), space, settings.accuracy(), execution).expectedBytes();
            case SCOL -> Scol.bytesFor(model.network(), worlds());
            case CELF, STATIC_CELF -> PlainSimulators.bytesFor(model.arcCount(), execution.concurrency());
            case NC_VOTE_RANK, DEGREE_DISCOUNT, DEGREE, RANDOM -> 0;
        };
    }

    private ChosenSeeds picked(SeedSpace space, int[] picks) {
        return given(space.withRequired(picks));
    }

    private NodeFigures figures() {
        return new NodeFigures(model.network().nodeCount(), model.arcCount(), settings.accuracy(), execution);
    }

    private int worlds() {
        return Objects.requireNonNullElse(
                settings.accuracy().samples(), settings.algorithm().defaultWorlds());
    }
}
