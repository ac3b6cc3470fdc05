package org.temporalinfluence.launcher;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.temporalinfluence.launcher.file.FileFlags;
import org.temporalinfluence.launcher.file.RowKind;
import picocli.CommandLine.Option;

/** The flags for a log of adoptions. */
final class AdoptionFlags {
    /** Those that say how to read the file of {@code --adoptions}. */
    static final List<String> ABOUT_THE_FILE =
            List.of("--adopter-column", "--item-column", "--adoption-time-column", "--adoption-time-format");

    /** Those that go into the projection's {@code actions}. */
    static final List<String> ABOUT_LEARNING = List.of("--adoption-time-unit", "--max-delay", "--step");

    @Option(
            names = "--adoptions",
            paramLabel = "FILE",
            description =
                    "Rows of `node item time`: who bought, joined or shared what. Probabilities are then learned from them.")
    @Nullable
    Path file;

    @Option(
            names = "--adopter-column",
            paramLabel = "COLUMN",
            description = "Its nodes: a heading, or a number from 1.")
    @Nullable
    String adopterColumn;

    @Option(names = "--item-column", paramLabel = "COLUMN", description = "Its items, likewise.")
    @Nullable
    String itemColumn;

    @Option(names = "--adoption-time-column", paramLabel = "COLUMN", description = "Its times, likewise.")
    @Nullable
    String timeColumn;

    @Option(names = "--adoption-time-unit", paramLabel = "UNIT", description = "If it differs from --time-unit.")
    @Nullable
    String timeUnit;

    @Option(names = "--adoption-time-format", paramLabel = "PATTERN", description = "If it differs from --time-format.")
    @Nullable
    String timeFormat;

    @Option(
            names = "--max-delay",
            paramLabel = "LENGTH",
            description =
                    "An adoption later than this after a neighbour's was not caused by it, such as P30D. Default: no limit.")
    @Nullable
    String maxDelay;

    @Option(
            names = "--step",
            paramLabel = "LENGTH",
            description =
                    "The step of delays and of --deadline: a duration, or a number if times are plain numbers. Default: a snapshot, or P1D.")
    @Nullable
    String step;

    /** What no flag of its own settles is as for the contacts. */
    FileFlags fileFlags(FileFlags ofContacts) {
        FileFlags flags = new FileFlags();
        flags.kind = RowKind.ADOPTION;
        flags.source = adopterColumn;
        flags.target = itemColumn;
        flags.time = timeColumn;
        flags.timeUnit = timeUnit != null ? timeUnit : ofContacts.timeUnit;
        flags.timeFormat = timeFormat != null ? timeFormat : ofContacts.timeFormat;
        flags.snapshot = step != null ? step : ofContacts.snapshot;
        flags.timeZone = FileFlags.numberOrText(flags.snapshot) instanceof Number ? null : ofContacts.timeZone;
        flags.encoding = ofContacts.encoding;
        flags.skipInvalid = ofContacts.skipInvalid;
        return flags;
    }
}
