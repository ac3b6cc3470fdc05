package org.temporalinfluence.launcher.file;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.temporalinfluence.launcher.terminal.FlagNames;

/** What the rows of a file are, and what their parts are called in messages and flags. */
public enum RowKind {
    CONTACT("source", "target", "--source-column", "--target-column", "--time-column", FlagNames.OF_CONTACTS),
    ADOPTION("node", "item", "--adopter-column", "--item-column", "--adoption-time-column", FlagNames.OF_ADOPTIONS);

    final FlagNames flagNames;

    private final String source;
    private final String target;
    private final String sourceFlag;
    private final String targetFlag;
    private final String timeFlag;

    RowKind(String source, String target, String sourceFlag, String targetFlag, String timeFlag, FlagNames flagNames) {
        this.source = source;
        this.target = target;
        this.sourceFlag = sourceFlag;
        this.targetFlag = targetFlag;
        this.timeFlag = timeFlag;
        this.flagNames = flagNames;
    }

    String nameOf(ColumnRole role) {
        return switch (role) {
            case SOURCE -> source;
            case TARGET -> target;
            case TIME -> "time";
        };
    }

    String flagOf(ColumnRole role) {
        return switch (role) {
            case SOURCE -> sourceFlag;
            case TARGET -> targetFlag;
            case TIME -> timeFlag;
        };
    }

    /** Such as "a source and a target". */
    String contents(boolean withTime) {
        String second = (this == ADOPTION ? "an " : "a ") + nameOf(ColumnRole.TARGET);
        return "a " + nameOf(ColumnRole.SOURCE) + (withTime ? ", " + second + " and a time" : " and " + second);
    }

    public String adviceOnColumns() {
        return "Name the columns with " + sourceFlag + ", " + targetFlag + " and " + timeFlag + ".";
    }

    /** The flags that pick these columns, counted from 0 here. One below 0 is left out. */
    String flagsFor(int source, int target, int time) {
        return flagsFor(source, List.of(target), time);
    }

    String flagsFor(int source, List<Integer> targets, int time) {
        return Stream.of(
                        flagFor(sourceFlag, List.of(source)),
                        flagFor(targetFlag, targets),
                        flagFor(timeFlag, List.of(time)))
                .filter(flag -> !flag.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String flagFor(String flag, List<Integer> columns) {
        return columns.get(0) < 0
                ? ""
                : columns.stream()
                        .map(column -> String.valueOf(column + 1))
                        .collect(Collectors.joining(",", flag + " ", ""));
    }
}
