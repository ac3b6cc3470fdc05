package org.temporalinfluence.launcher;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.database.CallKeys;
import org.temporalinfluence.launcher.database.Installation;
import org.temporalinfluence.launcher.file.FileFlags;
import org.temporalinfluence.launcher.report.SeedFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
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
        final List<String> ownFlags;

        Solver(String procedureName, String... ownFlags) {
            this.procedureName = procedureName;
            this.ownFlags = List.of(ownFlags);
        }

        @Override
        public String toString() {
            return procedureName;
        }
    }

    /** AUTO is the same as no flag. */
    static final class ShareOrAuto implements CommandLine.ITypeConverter<BigDecimal> {
        @Override
        public @Nullable BigDecimal convert(String text) {
            try {
                return text.equalsIgnoreCase("AUTO") ? null : new BigDecimal(text);
            } catch (NumberFormatException e) {
                throw new CommandLine.TypeConversionException("'" + text + "' is neither a number nor AUTO");
            }
        }
    }

    static final String LEARNED = "LEARNED";
    private static final int MOST_DEFAULT_SEEDS = 20;
    private static final int NODES_PER_DEFAULT_SEED = 20;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Rows of `source target time`, gzipped or not. Default: the sample.")
    Path file = Installation.root().resolve("examples").resolve("sample.csv");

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
    @Nullable
    Integer seeds;

    @Mixin
    CampaignFlags campaign = new CampaignFlags();

    @Mixin
    AdoptionFlags adoptions = new AdoptionFlags();

    @Option(
            names = "--coverage",
            paramLabel = "SHARE",
            converter = ShareOrAuto.class,
            description =
                    "The share of nodes to keep reached, such as 0.03, or AUTO (default): one that the seeds can hold.")
    @Nullable
    BigDecimal coverage;

    @Option(names = "--min-duration", paramLabel = "N", description = "Snapshots that must pass in a row. Default: 2.")
    @Nullable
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
    @Nullable
    String algorithm;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "IC, independent cascade (default), or LT, linear threshold.")
    @Nullable
    String model;

    @Option(
            names = "--probability",
            paramLabel = "P",
            description =
                    "That influence crosses an arc: WEIGHTED_CASCADE (default), TRIVALENCY, LEARNED (default with --adoptions) or a number. For cpsir a number, by default 0.03.")
    @Nullable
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
    @Nullable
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
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this text.")
    boolean help;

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
            default -> SolverFlags.NONE;
        };
    }

    CallKeys diffusionKeys() {
        return new CallKeys().set("model", model).set("propagationProbability", FileFlags.numberOrText(probability));
    }

    /** For a call: null if a budget or a target leaves the number open. */
    @Nullable
    Long seedLimit(long nodeCount) {
        return seeds == null && campaign.hasLimit() ? null : seedCount(nodeCount);
    }

    long seedCount(long nodeCount) {
        return seeds != null
                ? seeds
                : Math.min(MOST_DEFAULT_SEEDS, (nodeCount + NODES_PER_DEFAULT_SEED - 1) / NODES_PER_DEFAULT_SEED);
    }
}
