package org.temporalinfluence.launcher;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Refuses a flag that would have no effect, as whoever gave it expects one. */
final class IgnoredFlags {
    private static final List<String> ABOUT_TIME = List.of("--snapshot", "--time-unit", "--time-format", "--time-zone");
    private static final Set<String> FOR_SERVING = Set.of(
            "--serve",
            "--help",
            "--source-column",
            "--target-column",
            "--time-column",
            "--recipient-separator",
            "--sides",
            "--encoding",
            "--time-format",
            "--skip-invalid",
            "--nodes",
            "--adoptions");

    private IgnoredFlags() {}

    static void refuse(Options options, CommandLine commandLine) {
        Stream<String> reasons = Stream.concat(
                commandLine.getParseResult().matchedOptions().stream()
                        .flatMap(option -> Stream.ofNullable(whyIgnored(option.longestName(), options))),
                Stream.ofNullable(conflictIn(options)));
        reasons.findFirst().ifPresent(reason -> {
            throw new CommandLine.ParameterException(commandLine, reason);
        });
    }

    private static @Nullable String whyIgnored(String flag, Options options) {
        boolean isAboutNodes = CampaignFlags.ABOUT_THE_FILE.contains(flag);
        boolean isAboutAdoptions = AdoptionFlags.ABOUT_THE_FILE.contains(flag);
        boolean hasAdoptions = options.adoptions.file != null;
        // A spreadsheet's days become dates as they are stored.
        boolean changesTimes = (flag.equals("--time-unit") && options.fileFlags.storedTimeUnit() == null)
                || (flag.equals("--adoption-time-unit")
                        && options.adoptions.fileFlags(options.fileFlags).storedTimeUnit() == null);
        if (options.serve && !FOR_SERVING.contains(flag) && !isAboutNodes && !isAboutAdoptions && !changesTimes) {
            return flag + " has no effect with --serve";
        }
        if (isAboutNodes && options.campaign.nodes == null) {
            return flag + " has no effect without --nodes";
        }
        if (!hasAdoptions && (isAboutAdoptions || AdoptionFlags.ABOUT_LEARNING.contains(flag))) {
            return flag + " has no effect without --adoptions";
        }
        String withSolver = flag + " has no effect with --solver " + options.solver;
        if (ABOUT_TIME.contains(flag) && !options.needsTime() && !hasAdoptions && !changesTimes) {
            return withSolver + " and these flags, which use no times";
        }
        boolean isOfOtherSolver = Stream.of(Options.Solver.values())
                        .anyMatch(other -> other != options.solver && other.ownFlags.contains(flag))
                || (flag.equals("--adoptions") && options.solver == Options.Solver.CPSIR)
                || (flag.equals("--target-spread") && options.solver == Options.Solver.PERSISTENCE);
        return isOfOtherSolver ? withSolver : null;
    }

    private static @Nullable String conflictIn(Options options) {
        if (options.adoptions.file == null
                && Stream.of(options.probability, options.timeCritical.meetingProbability)
                        .anyMatch(Options.LEARNED::equalsIgnoreCase)) {
            return "LEARNED needs a file of --adoptions to learn from";
        }
        return options.priority.realizations != null && (options.campaign.nodes != null || options.campaign.hasLimit())
                ? "--realizations has no place for --nodes, a budget or a target"
                : null;
    }
}
