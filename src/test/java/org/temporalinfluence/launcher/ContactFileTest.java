package org.temporalinfluence.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.reference.RandomCases;

class ContactFileTest {
    private static final String CLEAN = "é b 2024-01-01 10:00\nb c 2024-01-02\n";
    private static final List<String> ROWS = List.of("é|b|2024-01-01 10:00", "b|c|2024-01-02");

    @TempDir
    Path folder;

    private FileFlags flags = new FileFlags();

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFF# a comment, with commas\r\n\r\né\tb\t2024-01-01 10:00\r\n% another\r\nb\tc\t2024-01-02",
                "who,whom,when\n é , b ,2024-01-01 10:00,\n,,\n\"b\",\"c\",\"2024-01-02\"\n",
                "Messages, January;;\n;;\nSource ID;Target ID;Created at\ne\u0301;b;2024-01-01 10:00\nSource ID;Target ID;Created at\nb;c;2024-01-02\n",
                "Messages\né|b|2024-01-01 10:00\nb|c|2024-01-02",
                "2024-01-01 10:00 é b\n2024-01-02 b c\n",
                "Time;To;Id;From;Note\n2024-01-01 10:00;b;1;é;hello\n2024-01-02;c;;b;\n"
            })
    void everySpellingGivesTheSameRows(String text) throws IOException {
        assertThat(read(text.getBytes(UTF_8))).isEqualTo(ROWS);
    }

    @Test
    void gzipAndUtf16AreKnownByTheirFirstBytes() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(CLEAN.getBytes(UTF_16));
        }
        assertThat(read(zipped.toByteArray())).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b 1\na b\n",
                "a,b,1\na,b,4,1\n",
                "a,b,1\na,,2\n",
                "a,b,1\n\"a,b,2\n",
                "a,b,1\n#tag,b,2\n",
                "a b 1\né b 2\n",
                "\nfrom,to,time,date\na,b,1,2\n"
            })
    void aLineThatCannotBeReadIsNamed(String text) {
        assertThatThrownBy(() -> read(text.getBytes(ISO_8859_1)))
                .isInstanceOf(BadInput.class)
                .hasMessageMatching("(?i).*line 2 .*");
    }

    @Test
    void flagsSettleTheCodePageAndTheColumns() throws IOException {
        byte[] legacy = "when,weight,whom,who\n2024-01-01 10:00,7,b,é\n2024-01-02,8,c,b\n".getBytes(ISO_8859_1);
        assertThatThrownBy(() -> read(legacy)).hasMessageContaining("Line 2").hasMessageContaining("--encoding");
        flags.encoding = ISO_8859_1;
        assertThatThrownBy(() -> read(legacy)).hasMessageContaining("--source-column");

        flags.source = "WHO";
        flags.target = "3";

        assertThat(read(legacy)).isEqualTo(ROWS);
    }

    @Test
    void smallTimesInTheFirstColumnAreNotTakenForNames() throws IOException {
        byte[] slots = IntStream.range(0, 50)
                .mapToObj(i -> (1000 + 20 * i) + " " + i % 7 + " " + (i + 1) % 7 + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        assertThatThrownBy(() -> read(slots)).hasMessageContaining("--time-column 1");

        flags = new FileFlags(null, null, "1");

        assertThat(read(slots)).startsWith("0|1|1000");
    }

    @Test
    void aMangledFileGivesEveryRowOrAMessage() throws IOException {
        Random random = new Random(1);
        String pieces = "\",;\t |#%\r\n\0é1:-";
        int accepted = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder text =
                    new StringBuilder(RandomCases.oneOf(random, List.of(CLEAN, "source,target,time\na,b,1\n")));
            random.ints(1 + random.nextInt(3), 0, text.length())
                    .forEach(at -> text.setCharAt(at, pieces.charAt(random.nextInt(pieces.length()))));
            try {
                assertThat(read((text + "\n" + (text.indexOf(",") < 0 ? "y z 5" : "y,z,5")).getBytes(UTF_8)))
                        .as("%s", text)
                        .last()
                        .asString()
                        .contains("y", "z", "5");
                accepted++;
            } catch (BadInput named) {
                assertThat(named.getMessage()).as("%s", text).containsPattern("(?i)line \\d|no rows");
            }
        }
        assertThat(accepted).isGreaterThan(300);
    }

    @Test
    void aFileWithoutRowsIsRefused() {
        assertThatThrownBy(() -> read("source,target,time\n".getBytes(UTF_8))).hasMessageContaining("no rows");
    }

    @Test
    void pairsWithoutTimesServeASolverThatNeedsNone() throws IOException {
        byte[] pairs = "to,from\nb,a\nc,b\n".getBytes(UTF_8);
        assertThat(read(pairs, false)).containsExactly("a|b|", "b|c|");
        assertThat(read("1 2\n2 3\n".getBytes(UTF_8), false)).containsExactly("1|2|", "2|3|");
        assertThatThrownBy(() -> read("1 2\n2 3 4\n".getBytes(UTF_8), false))
                .hasMessageContaining("Line 2 must hold a source and a target");
        assertThatThrownBy(() -> read(pairs)).hasMessageContaining("and a time");
    }

    private List<String> read(byte[] bytes) throws IOException {
        return read(bytes, true);
    }

    private List<String> read(byte[] bytes, boolean needsTime) throws IOException {
        return rowsOf(Files.write(folder.resolve("contacts"), bytes), flags, needsTime);
    }

    static List<String> rowsOf(Path path, FileFlags flags, boolean needsTime) throws IOException {
        List<String> rows = new ArrayList<>();
        try (ContactFile file = new ContactFile(path, flags, needsTime)) {
            for (ContactFile.Row row = file.next(); row != null; row = file.next()) {
                rows.add(String.join("|", row.source(), row.target(), row.time()));
            }
        }
        return rows;
    }
}
