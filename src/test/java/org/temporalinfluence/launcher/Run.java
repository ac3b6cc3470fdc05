package org.temporalinfluence.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of {@code examples/run}, or of another program. */
record Run(int exitCode, String out, String err) {
    static Run of(Path folder, List<String> arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Path.of("examples/run").toAbsolutePath().toString()));
        command.addAll(arguments);
        return ofCommand(folder, command);
    }

    static Run ofCommand(Path folder, List<String> command) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder launcher = new ProcessBuilder(command);
        // It starts sooner than G1. The servers of other tests keep G1, under which users' memory is budgeted.
        launcher.environment().merge("JAVA_OPTS", " -XX:+UseSerialGC", String::concat);
        int exitCode = launcher.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Run(exitCode, Files.readString(out), Files.readString(err));
    }
}
