package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. */
@Command(
        name = "examples/run",
        sortOptions = false,
        description = "Loads a file into a temporary Neo4j and finds whom to seed.",
        footer = "%nThe exit code is 0 for a result, 1 for bad input and 2 for a bad flag.")
final class Options {
    enum Solver {
        PERSISTENCE("persistence", "--coverage", "--min-duration", "--target-persistence"),
        SPREAD("spread"),
        TIME_CRITICAL("timeCritical", "--deadline", "--delay", "--meeting-probability", "--login-probability"),
        PRIORITY("priority", "--priority-nodes", "--priority-threshold", "--gamma", "--realizations"),
        CPSIR("cpsir", "--active-window", "--reinforcement", "--decay", "--dormancy", "--rule", "--snapshot-fraction"),
        FUTURE("future", "--predictor", "--link-threshold", "--folds");

        private final String procedureName;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> ownFlags;

        Solver(String procedureName, String... ownFlags) {
            this.procedureName = procedureName;
            this.ownFlags = List.of(ownFlags);
        }

        @Override
        public String toString() {
            return procedureName;
        }
    }

    private static final String LEARNED = "LEARNED";
    private static final int MOST_DEFAULT_SEEDS = 20;
    private static final int NODES_PER_DEFAULT_SEED = 20;
    private static final List<String> TIME_FLAGS =
            List.of("--snapshot", "--time-unit", "--time-format", "--time-zone", "--skip-invalid");
    private static final Set<String> SERVING_FLAGS = Set.of(
            "--serve",
            "--help",
            "--source-column",
            "--target-column",
            "--time-column",
            "--encoding",
            "--time-format",
            "--nodes",
            "--adoptions");
    private static final Pattern KEY = Pattern.compile("`([a-zA-Z]+(: 'SKIP')?)`");

    /** Any other key that has a flag is spelt like it. */
    private static final Map<String, String> FLAG_OF_KEY = Map.of(
            "seedSetSize",
            "--seeds",
            "snapshotDuration",
            "--snapshot",
            "onInvalidTime: 'SKIP'",
            "--skip-invalid",
            "propagationProbability",
            "--probability",
            "costProperty",
            "--cost-column",
            "valueProperty",
            "--value-column");

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Rows of `source target time`, gzipped or not. Default: the sample.")
    Path file = Path.of(System.getProperty("influence.root", "."), "examples", "sample.csv");

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = {
                "persistence (default): influence that lasts.",
                "spread: the most nodes, with time set aside; the file needs no times.",
                "timeCritical: the most nodes by a deadline.",
                "priority: the most nodes, with enough of a group among them.",
                "cpsir: influence that travels through time, lapses and revives.",
                "future: the most nodes in the next snapshot, on a forecast."
            })
    Solver solver = Solver.PERSISTENCE;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description =
                    "How many seeds. Default: one for every 20 nodes, up to 20, or any number with a budget or a target.")
    Integer seeds;

    @Mixin
    CampaignFlags campaign = new CampaignFlags();

    @Mixin
    AdoptionFlags adoptions = new AdoptionFlags();

    @Option(
            names = "--coverage",
            paramLabel = "SHARE",
            description = "The share of nodes to keep reached, such as 0.03. Default: one that the seeds can hold.")
    BigDecimal coverage;

    @Option(names = "--min-duration", paramLabel = "N", description = "Snapshots that must pass in a row. Default: 2.")
    Integer minDuration;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = {
                "persistence: LOCAL_SEARCH (default), REVERSE_GREEDY, LAZY_REPLACE, EXACT, TOP_INFLUENCE.",
                "spread and future: RIS (default), IMM, SCOL, STATIC_CELF, CELF, DEGREE_DISCOUNT, NC_VOTE_RANK.",
                "timeCritical: RIS (default), MIA_M, MIA_C, LDAG_M, MIA, CELF.",
                "priority: BALANCED (default), SAR, IGS.",
                "cpsir: RIS (default), CELF.",
                "All: DEGREE, RANDOM."
            })
    String algorithm;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "IC, independent cascade (default), or LT, linear threshold.")
    String model;

    @Option(
            names = "--probability",
            paramLabel = "P",
            description =
                    "That influence crosses an arc: WEIGHTED_CASCADE (default), TRIVALENCY, LEARNED (default with --adoptions) or a number. For cpsir a number, by default 0.03.")
    String probability;

    @Mixin
    TimeCriticalFlags timeCritical = new TimeCriticalFlags();

    @Mixin
    PriorityFlags priority = new PriorityFlags();

    @Mixin
    CpsirFlags cpsir = new CpsirFlags();

    @Mixin
    FutureFlags future = new FutureFlags();

    @Option(
            names = "--report",
            paramLabel = "PAGE",
            description = "Also write an HTML page with the seeds and charts, which opens offline.")
    Path report;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "text (default), or csv or json: only the seeds, with all else on standard error.")
    SeedFormat format = SeedFormat.TEXT;

    @Option(
            names = "--serve",
            description =
                    "Solve nothing, but start a Neo4j server on this machine with the file, the plugin, APOC and Browser.")
    boolean serve;

    @Mixin
    FileFlags fileFlags = new FileFlags();

    @Option(
            names = "--snapshot",
            paramLabel = "LENGTH",
            description = "A duration such as P1D (default), P1W or PT6H; or a number, if times are plain numbers.")
    String snapshot;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description =
                    "SECONDS, MILLISECONDS, MICROSECONDS or NANOSECONDS, for numbers that are no recent Unix times.")
    String timeUnit;

    @Option(
            names = "--time-format",
            paramLabel = "PATTERN",
            description = "How times are spelt, such as dd/MM/yyyy. Default: the one usual spelling that fits.")
    String timeFormat;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Where days begin, such as Europe/Berlin. Default: UTC.")
    String timeZone;

    @Option(names = "--orientation", paramLabel = "WAY", description = "NATURAL (default), REVERSE or UNDIRECTED.")
    String orientation;

    @Option(names = "--skip-invalid", description = "Count rows with an invalid time and go on.")
    boolean skipInvalid;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this text.")
    boolean help;

    void refuseIgnoredFlags(CommandLine commandLine) {
        for (var option : commandLine.getParseResult().matchedOptions()) {
            boolean isAboutNodes = CampaignFlags.ABOUT_THE_FILE.contains(option.longestName());
            boolean isAboutAdoptions = AdoptionFlags.ABOUT_THE_FILE.contains(option.longestName());
            if (serve && !SERVING_FLAGS.contains(option.longestName()) && !isAboutNodes && !isAboutAdoptions) {
                throw new CommandLine.ParameterException(
                        commandLine, option.longestName() + " has no effect with --serve");
            }
            if (isAboutNodes && campaign.nodes == null) {
                throw new CommandLine.ParameterException(
                        commandLine, option.longestName() + " has no effect without --nodes");
            }
            if (adoptions.file == null
                    && (isAboutAdoptions || AdoptionFlags.ABOUT_LEARNING.contains(option.longestName()))) {
                throw new CommandLine.ParameterException(
                        commandLine, option.longestName() + " has no effect without --adoptions");
            }
        }
        if (adoptions.file == null
                && Stream.of(probability, timeCritical.meetingProbability).anyMatch(LEARNED::equalsIgnoreCase)) {
            throw new CommandLine.ParameterException(commandLine, "LEARNED needs a file of --adoptions to learn from");
        }
        List<String> ignored = new ArrayList<>(needsTime() || adoptions.file != null ? List.of() : TIME_FLAGS);
        if (solver == Solver.CPSIR) {
            ignored.add("--adoptions");
        }
        Stream.of(Solver.values()).filter(other -> other != solver).forEach(other -> ignored.addAll(other.ownFlags));
        if (priority.realizations != null && (campaign.nodes != null || campaign.hasLimit())) {
            throw new CommandLine.ParameterException(
                    commandLine, "--realizations has no place for --nodes, a budget or a target");
        }
        if (solver == Solver.PERSISTENCE) {
            ignored.add("--target-spread");
        }
        for (String flag : ignored) {
            if (commandLine.getParseResult().hasMatchedOption(flag)) {
                throw new CommandLine.ParameterException(
                        commandLine,
                        flag + " has no effect with --solver " + solver
                                + (TIME_FLAGS.contains(flag) ? " and these flags, which use no times" : ""));
            }
        }
    }

    /** With a log, what no flag settles is learned. */
    void fillInDefaults() {
        if (adoptions.file != null) {
            probability = Objects.requireNonNullElse(probability, LEARNED);
            if (solver == Solver.TIME_CRITICAL && !"LOGIN".equalsIgnoreCase(timeCritical.delay)) {
                timeCritical.meetingProbability = Objects.requireNonNullElse(timeCritical.meetingProbability, LEARNED);
            }
        }
    }

    boolean needsTime() {
        return solver == Solver.PERSISTENCE || solverFlags().needsTime();
    }

    /** For the solvers of {@link SpreadRun}. */
    SolverFlags solverFlags() {
        return switch (solver) {
            case TIME_CRITICAL -> timeCritical;
            case PRIORITY -> priority;
            case CPSIR -> cpsir;
            case FUTURE -> future;
            default -> new SpreadFlags();
        };
    }

    Map<String, Object> diffusionKeys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("model", model);
        keys.put("propagationProbability", SolverFlags.numberOrText(probability));
        return keys;
    }

    /** For a call: null if a budget or a target leaves the number open. */
    Long seedLimit(long seedCount) {
        return seeds == null && campaign.hasLimit() ? null : seedCount;
    }

    long seedCount(long nodeCount) {
        return seeds != null
                ? seeds
                : Math.min(MOST_DEFAULT_SEEDS, (nodeCount + NODES_PER_DEFAULT_SEED - 1) / NODES_PER_DEFAULT_SEED);
    }

    /** If {@code isTimed} is false, any flags about time are for the adoptions alone. */
    Map<String, Object> projectionKeys(boolean isTimed) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("relationshipTypes", "MESSAGED");
        if (isTimed) {
            keys.put("timeProperty", "at");
            keys.put("snapshotDuration", SolverFlags.numberOrText(snapshot));
            keys.put("timeUnit", timeUnit);
            keys.put("timeFormat", timeFormat);
            keys.put("onInvalidTime", skipInvalid ? "SKIP" : null);
        }
        keys.put("timeZone", timeZone);
        keys.put("orientation", orientation);
        return keys;
    }

    /** A message of the plugin's, with flags in place of the keys that they set. */
    static String inTermsOfFlags(String message) {
        Set<String> flags =
                new CommandLine(new Options()).getCommandSpec().optionsMap().keySet();
        String plain = message.startsWith(AdoptionFile.IN_ACTIONS)
                ? message.replace(AdoptionFile.IN_ACTIONS, "In the adoptions: ")
                        .replace("`timeUnit`", "--adoption-time-unit")
                        .replace("`timeFormat`", "--adoption-time-format")
                : message;
        return Terminal.printable(KEY.matcher(plain).replaceAll(key -> {
            String flag = FLAG_OF_KEY.getOrDefault(
                    key.group(1),
                    "--" + key.group(1).replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
            return flags.contains(flag) ? flag : key.group();
        }));
    }
}
