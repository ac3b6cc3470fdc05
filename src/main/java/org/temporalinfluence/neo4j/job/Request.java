package org.temporalinfluence.neo4j.job;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.CallMode;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.keys.CampaignKeys;
import org.temporalinfluence.neo4j.keys.ChoosingKeys;
import org.temporalinfluence.neo4j.keys.RunningKeys;
import org.temporalinfluence.neo4j.keys.SolverKeys;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.projection.SolverNeeds;
import org.temporalinfluence.neo4j.write.WriteSettings;
import org.temporalinfluence.solver.Appraisal;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.priority.PrioritySolver;

/** A solver call's configuration, checked in full before anything is projected or solved. */
final class Request<R extends Outcome> {
    final String procedureName;
    final ConfigReader config;
    final CallMode mode;
    final SolverKeys.Configured<R> configured;
    final Optional<NodeSet> seeds;
    final int concurrency;
    final @Nullable Duration timeLimit;
    final @Nullable WriteSettings write;
    final Appraisal appraisal;
    final SolverNeeds needs;

    /** Null in a mode that chooses no seeds. */
    private final @Nullable Selection limits;

    private final Optional<NodeSet> candidates;
    private final Optional<NodeSet> excluded;
    private final Optional<NodeSet> requiredSeeds;

    Request(SolverKeys<R> keys, CallMode mode, @Nullable Map<String, Object> map) {
        this.mode = mode;
        procedureName = "influence." + keys.solverName + "." + mode.label();
        config = new ConfigReader(map, procedureName, List.of(keys.keys()));
        if (mode.isAdaptive()) {
            PrioritySolver.refuseInCampaign(CampaignKeys.given(config));
        }
        config.restrictTo(mode);
        if (mode == CallMode.NEXT) {
            limits = Selection.of(config.required(ChoosingKeys.SEED_SET_SIZE, "the whole campaign's number of seeds"));
            config.fillIn(ChoosingKeys.SEEDS, List.of());
        } else {
            limits = mode.choosesSeeds() ? CampaignKeys.limits(config, keys.targetKey) : null;
        }
        seeds = ChoosingKeys.SEEDS.appliesIn(mode) ? Optional.of(config.get(ChoosingKeys.SEEDS)) : Optional.empty();
        candidates = config.optional(ChoosingKeys.CANDIDATES);
        excluded = config.optional(ChoosingKeys.EXCLUDED);
        requiredSeeds = config.optional(ChoosingKeys.REQUIRED_SEEDS);
        boolean hasWriteKeys = WriteSettings.KEYS.stream().anyMatch(config::has);
        write = mode == CallMode.WRITE || hasWriteKeys ? WriteSettings.read(config) : null;
        concurrency = RunningKeys.concurrency(config);
        timeLimit = config.orNull(RunningKeys.TIME_LIMIT);
        appraisal = CampaignKeys.appraisal(config);
        configured = keys.configure(config, mode);
        needs = CampaignKeys.needs(config, configured.needs());
    }

    /** For a projection without arcs, which is a normal input: only a name that the database lacks is an error. */
    Selection selectionWithoutArcs(NodeLookup lookup) {
        Stream.of(candidates, excluded, requiredSeeds).flatMap(Optional::stream).forEach(lookup::numbersOfProjected);
        return Objects.requireNonNull(limits);
    }

    Selection selection(NodeLookup lookup, Consumer<String> warnings) {
        Selection selection = Objects.requireNonNull(limits).appraisedBy(appraisal);
        if (candidates.isPresent()) {
            selection = selection.among(lookup.numbersOf(candidates.get(), warnings));
        }
        if (excluded.isPresent()) {
            selection = selection.excluding(lookup.numbersOfProjected(excluded.get()));
        }
        if (requiredSeeds.isPresent()) {
            selection = selection.requiring(lookup.numbersOf(requiredSeeds.get(), warnings));
        }
        return selection;
    }

    Map<String, Object> resolved(int nodeCount) {
        if (RunningKeys.DELTA.appliesIn(mode)) {
            config.resolve(RunningKeys.DELTA, configured.accuracy().deltaFor(nodeCount));
        }
        return config.resolved();
    }
}
