package org.temporalinfluence.launcher;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that settle what a file leaves open. */
public final class FileFlags {
    @Option(
            names = "--source-column",
            paramLabel = "COLUMN",
            description = "The senders: a name in the header, or a number from 1.")
    String source;

    @Option(names = "--target-column", paramLabel = "COLUMN", description = "The receivers, likewise.")
    String target;

    @Option(names = "--time-column", paramLabel = "COLUMN", description = "The times, likewise.")
    String time;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For a file that is not Unicode, such as windows-1252.")
    Charset encoding;

    RowKind kind = RowKind.CONTACT;

    public FileFlags() {}

    public FileFlags(String source, String target, String time) {
        this.source = source;
        this.target = target;
        this.time = time;
    }

    /** Source, target and time; null where there is no flag. */
    List<String> columns() {
        return Arrays.asList(source, target, time);
    }
}
