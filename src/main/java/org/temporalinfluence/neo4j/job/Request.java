package org.temporalinfluence.neo4j.job;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.keys.CallMode;
import org.temporalinfluence.neo4j.keys.CampaignKeys;
import org.temporalinfluence.neo4j.keys.CommonKeys;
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
        procedureName = "influence." + keys.solverName + "." + mode.procedureSuffix();

        config = new ConfigReader(
                map,
                procedureName,
                List.of(
                        CommonKeys.ABOUT_SEEDS,
                        CommonKeys.ABOUT_RUNNING,
                        WriteSettings.KEYS,
                        keys.ownKeys,
                        List.of(keys.targetKey())));
        if (mode.isAdaptive()) {
            PrioritySolver.refuseInCampaign(CampaignKeys.given(config));
        }
        if (!mode.choosesSeeds()) {
            config.forbid(mode.inThisMode() + ", which chooses no seeds", keys.targetKey());
        }
        if (mode.isAboutLinks()) {
            config.forbid(mode.inThisMode() + ", which has no seeds", CommonKeys.ABOUT_SEEDS);
            limits = null;
            seeds = Optional.empty();
        } else if (mode == CallMode.NEXT) {
            config.forbid(mode.inThisMode() + ", which takes the `seeds` used so far", "requiredSeeds");
            limits = Selection.of(
                    config.required("seedSetSize", Setting::positiveInteger, "the whole campaign's number of seeds"));
            seeds = Optional.of(config.withDefault("seeds", NodeSet::of, List.of()));
        } else if (mode.choosesSeeds()) {
            config.forbid(mode.inThisMode() + ", which chooses them (see `requiredSeeds`, or use `evaluate`)", "seeds");
            limits = CampaignKeys.limits(config, keys.targetKey());
            seeds = Optional.empty();
        } else {
            config.forbid(mode.inThisMode() + ", which takes your own `seeds`", CommonKeys.ABOUT_CHOOSING);
            limits = null;
            seeds = Optional.of(config.required("seeds", NodeSet::of, "a list of nodes or element ids, or a label"));
        }
        candidates = config.optional("candidates", NodeSet::of);
        excluded = config.optional("excluded", NodeSet::of);
        requiredSeeds = config.optional("requiredSeeds", NodeSet::of);
        // An estimate takes the map of any call that chooses seeds.
        if (mode != CallMode.WRITE && mode != CallMode.ESTIMATE) {
            String why = mode == CallMode.LINKS_WRITE ? ", which marks no nodes" : ", which writes nothing";
            config.forbid(mode.inThisMode() + why, WriteSettings.KEYS);
        }
        boolean hasWriteKeys = WriteSettings.KEYS.stream().anyMatch(config::has);
        write = mode == CallMode.WRITE || hasWriteKeys ? WriteSettings.read(config) : null;
        concurrency = CommonKeys.concurrency(config);
        timeLimit = CommonKeys.timeLimit(config).orElse(null);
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
        if (!mode.isAboutLinks()) {
            config.resolve("delta", configured.accuracy().deltaFor(nodeCount));
        }
        return config.resolved();
    }
}
