package org.temporalinfluence.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temporalinfluence.released.Released;

/** Every flag that a release has had, through {@code examples/run}. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a Bash script")
class ReleasedFlagsIT {
    private static final Pattern FLAG = Pattern.compile("--[a-z][a-z-]*");

    @TempDir
    Path folder;

    static List<Released.Case> cases() {
        return Released.cases("flags.txt");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aReleasedFlagKeepsItsMeaning(Released.Case released) throws Exception {
        Files.writeString(
                folder.resolve("contacts.csv"),
                "stamp,whom,who\n20240101,b,zoë\n20240101,c,zoë\n20240103,b,zoë\n20240103,d,zoë\n20241301,b,c\n",
                Charset.forName("windows-1252"));

        Files.writeString(folder.resolve("nodes.csv"), "who;asks;spends\nops-10;1.000;2,5\ndev-08;2.000;\n");

        Files.writeString(
                folder.resolve("adoptions.csv"),
                "day,who,what,stamp\n20240102,sales-09,pen,1704153600\n20240103,support-02,pen,1704240000\n");
        Files.writeString(folder.resolve("mail.csv"), "From,To,Cc,Time\nal,\"bo, cy\",al,45323\n,bo,,45323\n");

        Run run = Run.of(folder, List.of(released.given().split(" ", 0)));

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out() + run.err()).contains(released.expected());
    }

    @Test
    void everyFlagHasACase() throws Exception {
        assertThat(flagsIn(Released.text("flags.txt")))
                .containsAll(flagsIn(Run.of(folder, List.of("--help")).out()));
    }

    private static List<String> flagsIn(String text) {
        return FLAG.matcher(text).results().map(MatchResult::group).toList();
    }
}
