package org.temporalinfluence.neo4j.job;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.execution.Execution;
import org.temporalinfluence.execution.Monitor;
import org.temporalinfluence.neo4j.config.ConfigReader;
import org.temporalinfluence.neo4j.config.NodeSet;
import org.temporalinfluence.neo4j.config.Setting;
import org.temporalinfluence.neo4j.keys.CallMode;
import org.temporalinfluence.neo4j.keys.CommonKeys;
import org.temporalinfluence.neo4j.keys.SolverKeys;
import org.temporalinfluence.neo4j.projection.Needs;
import org.temporalinfluence.neo4j.projection.NodeLookup;
import org.temporalinfluence.neo4j.write.WriteSettings;
import org.temporalinfluence.solver.Outcome;
import org.temporalinfluence.solver.Selection;
import org.temporalinfluence.solver.Solver;

/** A solver call's configuration, checked in full before anything is projected or solved. */
final class Request<R extends Outcome> {
    private static final String[] WRITE_KEYS = {"writeProperty", "writeLabel", "spreadProperty", "findMarksBy"};

    private final ConfigReader config;
    private final CallMode mode;
    private final SolverKeys.Configured<R> configured;
    private final int seedSetSize;
    private final Optional<NodeSet> seeds;
    private final Optional<NodeSet> candidates;
    private final Optional<NodeSet> excluded;
    private final Optional<NodeSet> requiredSeeds;
    private final int concurrency;
    private final @Nullable Duration timeLimit;
    private final @Nullable WriteSettings write;

    Request(SolverKeys<R> keys, CallMode mode, @Nullable Map<String, Object> map) {
        this.mode = mode;
        List<String> known = Stream.concat(CommonKeys.NAMES.stream(), keys.ownKeys().stream())
                .toList();
        config = new ConfigReader(map, known, "influence." + keys.solverName() + "." + mode.procedureSuffix());
        if (mode.isAboutLinks()) {
            config.forbid(mode.inThisMode() + ", which has no seeds", CommonKeys.ABOUT_SEEDS.toArray(String[]::new));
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
            config.forbid(
                    mode.inThisMode() + ", which takes your own `seeds`",
                    "seedSetSize",
                    "candidates",
                    "excluded",
                    "requiredSeeds",
                    "algorithm");
            seedSetSize = 0;
            seeds = Optional.of(config.required("seeds", NodeSet::of, "a list of nodes or element ids, or a label"));
        }
        candidates = config.optional("candidates", NodeSet::of);
        excluded = config.optional("excluded", NodeSet::of);
        requiredSeeds = config.optional("requiredSeeds", NodeSet::of);
        // An estimate takes the map of any call that chooses seeds.
        if (mode != CallMode.WRITE && mode != CallMode.ESTIMATE) {
            config.forbid(
                    mode.inThisMode()
                            + (mode == CallMode.LINKS_WRITE ? ", which marks no nodes" : ", which writes nothing"),
                    WRITE_KEYS);
        }
        write = mode == CallMode.WRITE || Stream.of(WRITE_KEYS).anyMatch(config::has)
                ? WriteSettings.read(config)
                : null;
        concurrency = CommonKeys.concurrency(config);
        timeLimit = CommonKeys.timeLimit(config).orElse(null);
        configured = keys.configure(config, mode);
    }

    Solver<R> solver(SolverKeys.Projected projected) {
        return configured.solverFor().apply(projected);
    }

    /** For the keys of a mode that only one solver has. */
    ConfigReader config() {
        return config;
    }

    CallMode mode() {
        return mode;
    }

    WriteSettings write() {
        return Objects.requireNonNull(write);
    }

    Needs needs() {
        return configured.needs();
    }

    Execution start(Monitor monitor) {
        return new Execution(concurrency, timeLimit, monitor);
    }

    /** For a projection without arcs, which is a normal input: only a name that the database lacks is an error. */
    Selection selectionOfNoOne(NodeLookup lookup) {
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

    NodeSet seeds() {
        return seeds.orElseThrow();
    }

    Map<String, Object> resolved(int nodeCount) {
        if (!mode.isAboutLinks()) {
            config.resolve("delta", configured.accuracy().deltaFor(nodeCount));
        }
        return config.resolved();
    }
}
