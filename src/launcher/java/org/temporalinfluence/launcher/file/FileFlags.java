package org.temporalinfluence.launcher.file;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a file leaves open. Each is null unless it is given. */
public final class FileFlags {
    /** The one {@code --time-unit} that the plugin does not have. */
    static final String SPREADSHEET_DAYS = "SPREADSHEET_DAYS";

    /** Whether an id means the same node in both columns. */
    public enum Sides {
        ONE,
        TWO
    }

    /** What stands between several targets in one cell. */
    public enum ListMark {
        COMMA,
        SEMICOLON,
        BAR,
        NONE
    }

    @Option(
            names = "--source-column",
            paramLabel = "COLUMN",
            description = "The senders: a name in the header, or a number from 1.")
    public @Nullable String source;

    @Option(
            names = "--target-column",
            paramLabel = "COLUMN",
            description = "The receivers: one column, or several such as To,Cc.")
    public @Nullable String target;

    @Option(names = "--time-column", paramLabel = "COLUMN", description = "The times.")
    public @Nullable String time;

    @Option(
            names = "--recipient-separator",
            paramLabel = "MARK",
            description =
                    "What stands between several receivers in one cell: COMMA, SEMICOLON or BAR, or NONE if a cell is one name.")
    public @Nullable ListMark recipientSeparator;

    @Option(
            names = "--sides",
            paramLabel = "N",
            description =
                    "TWO if senders and receivers are different kinds of node, such as users and films, or else ONE. Default: what the file says, or ONE.")
    public @Nullable Sides sides;

    @Option(
            names = "--orientation",
            paramLabel = "WAY",
            description = "NATURAL, REVERSE or UNDIRECTED. Default: what the file says, or NATURAL.")
    public @Nullable String orientation;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For a file that is not Unicode, such as windows-1252.")
    public @Nullable Charset encoding;

    @Option(
            names = "--snapshot",
            paramLabel = "LENGTH",
            description = "A duration such as P1D (default), P1W or PT6H; or a number, if times are plain numbers.")
    public @Nullable String snapshot;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description =
                    "For numbers that are no recent Unix times: SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS or SPREADSHEET_DAYS.")
    public @Nullable String timeUnit;

    @Option(
            names = "--time-format",
            paramLabel = "PATTERN",
            description = "How times are spelt, such as dd/MM/yyyy. Default: the one usual spelling that fits.")
    public @Nullable String timeFormat;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Where days begin, such as Europe/Berlin. Default: UTC.")
    public @Nullable String timeZone;

    @Option(
            names = "--skip-invalid",
            description = "Skip and count the rows without a source, a target or a valid time.")
    public boolean skipInvalid;

    public RowKind kind = RowKind.CONTACT;

    /** A number if the flag's value is one, or else the text. */
    public static @Nullable Object numberOrText(@Nullable String value) {
        return value != null && value.matches("-?\\d{0,18}\\.?\\d+") ? new BigDecimal(value) : value;
    }

    /** The {@code timeUnit} of the times as they are stored, when a spreadsheet's days have become dates. */
    public @Nullable String storedTimeUnit() {
        return SPREADSHEET_DAYS.equalsIgnoreCase(timeUnit) ? null : timeUnit;
    }

    boolean timesArePlainNumbers() {
        return numberOrText(snapshot) instanceof Number;
    }

    @Nullable
    String columnOf(ColumnRole role) {
        return switch (role) {
            case SOURCE -> source;
            case TARGET -> target;
            case TIME -> time;
        };
    }
}
