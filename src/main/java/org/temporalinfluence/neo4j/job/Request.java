package org.temporalinfluence.neo4j.job;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.keys.CallMode;
import org.temporalinfluence.neo4j.keys.CommonKeys;
import org.temporalinfluence.neo4j.keys.SolverKeys;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.write.WriteSettings;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Selection;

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
    private final int seedSetSize;
    private final Optional<NodeSet> candidates;
    private final Optional<NodeSet> excluded;
    private final Optional<NodeSet> requiredSeeds;

    Request(SolverKeys<R> keys, CallMode mode, @Nullable Map<String, Object> map) {
        this.mode = mode;
        procedureName = "influence." + keys.solverName + "." + mode.procedureSuffix();

        config = new ConfigReader(
                map,
                procedureName,
                List.of(CommonKeys.ABOUT_SEEDS, CommonKeys.ABOUT_RUNNING, WriteSettings.KEYS, keys.ownKeys));
        if (mode.isAboutLinks()) {
            config.forbid(mode.inThisMode() + ", which has no seeds", CommonKeys.ABOUT_SEEDS);
            seedSetSize = 0;
            seeds = Optional.empty();
        } else if (mode == CallMode.NEXT) {
            config.forbid(mode.inThisMode() + ", which takes the `seeds` used so far", "requiredSeeds");
            seedSetSize =
                    config.required("seedSetSize", Setting::positiveInteger, "the whole campaign's number of seeds");
            seeds = Optional.of(config.withDefault("seeds", NodeSet::of, List.of()));
        } else if (mode.choosesSeeds()) {
            config.forbid(mode.inThisMode() + ", which chooses them (see `requiredSeeds`, or use `evaluate`)", "seeds");
            seedSetSize = config.required("seedSetSize", Setting::positiveInteger, "the number of seeds to choose");
            seeds = Optional.empty();
        } else {
            config.forbid(mode.inThisMode() + ", which takes your own `seeds`", CommonKeys.ABOUT_CHOOSING);
            seedSetSize = 0;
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
        configured = keys.configure(config, mode);
    }

    /** For a projection without arcs, which is a normal input: only a name that the database lacks is an error. */
    Selection selectionWithoutArcs(NodeLookup lookup) {
        Stream.of(candidates, excluded, requiredSeeds).flatMap(Optional::stream).forEach(lookup::numbersOfProjected);
        return Selection.of(seedSetSize);
    }

    Selection selection(NodeLookup lookup, Consumer<String> warnings) {
        Selection selection = Selection.of(seedSetSize);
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
