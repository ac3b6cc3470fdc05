package org.temporalinfluence.solver.spread;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.temporalinfluence.Internal;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.diffusion.plain.PlainModel;
import org.temporalinfluence.diffusion.plain.PlainSimulators;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.objective.Objective;
import org.temporalinfluence.objective.SeedSpace;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.ChosenSeeds;
import org.temporalinfluence.solver.Reached;
import org.temporalinfluence.solver.Stages;
import org.temporalinfluence.solver.choosing.Celf;
import org.temporalinfluence.solver.choosing.OpimC;
import org.temporalinfluence.solver.measuring.LoneSpreads;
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
        if (settings.algorithm() == SpreadSettings.Algorithm.RIS) {
            return new OpimC(model.rrSets(execution), degree, space, accuracy, execution).choose();
        }
        int[] picks =
                switch (settings.algorithm()) {
                    case DEGREE -> space.highest(degree);
                    case IMM ->
                        new Imm(model.rrSets(execution), space, accuracy, execution)
                                .choose()
                                .picks();
                    case SCOL ->
                        new Scol(network, worlds(), accuracy.randomSeed(), execution)
                                .choose(space, space.rankedBy(degree));
                    // CELF keeps to fixed worlds here, so StaticCELF (Cheng et al., 2013) differs only in their number.
                    case CELF, STATIC_CELF -> {
                        var simulators = PlainSimulators.byWord(network, objective.values(), execution);
                        yield new Celf(simulators, worlds(), accuracy, execution).choose(space, space.rankedBy(degree));
                    }
                    case NC_VOTE_RANK -> NcVoteRank.choose(network, degree, space, execution);
                    case DEGREE_DISCOUNT -> DegreeDiscount.choose(network, degree, space, execution);
                    default -> space.atRandom(accuracy.randomSeed());
                };
        return given(space.withRequired(picks));
    }

    @Override
    public ChosenSeeds given(int[] seeds) {
        return new ChosenSeeds(seeds, null);
    }

    @Override
    public SpreadResult measure(ChosenSeeds chosen) {
        ScoredSeeds spreads =
                new PlainSpreads(model, objective.values(), settings.accuracy(), execution).of(chosen.seeds());
        return new SpreadResult(spreads.seeds(), spreads.total(), spreads.standardError(), chosen.approximation());
    }

    @Override
    public List<Reached> reach(int[] seeds) {
        return new ReachChances(figures()).of(seeds, List.of(model.network()), 1);
    }

    @Override
    public double[] loneSpreads() {
        objective.requireClassic("A lone spread");
        return new LoneSpreads(figures()).in(model.network());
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

    private NodeFigures figures() {
        return new NodeFigures(model.network().nodeCount(), model.arcCount(), settings.accuracy(), execution);
    }

    private int worlds() {
        return Objects.requireNonNullElse(
                settings.accuracy().samples(), settings.algorithm().defaultWorlds());
    }
}
