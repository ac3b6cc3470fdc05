package org.temporalinfluence.launcher.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.launcher.terminal.BadInput;
import org.temporalinfluence.reference.RandomCases;

/** Separators, quotes, encodings, bad rows and limits. */
class ContactFileTest {
    private static final String CLEAN = "é b 2024-01-01 10:00\nb c 2024-01-02\n";
    private static final List<String> ROWS = List.of("é|b|2024-01-01 10:00", "b|c|2024-01-02");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFF# a comment, \"with commas\r\n\r\né\tb\t2024-01-01 10:00\r\n% another\r\nb\tc\t2024-01-02",
                "who,whom,when\n é , b ,2024-01-01 10:00,\n,,\n\"b\", \"c\" ,\"2024-01-02\"\n",
                "Messages, January;;\n;;\nSource ID;Target ID;Created at\ne\u0301;b;2024-01-01 10:00\nSource ID;Target ID;Created at\nb;c;2024-01-02\n",
                "Messages\né|b|2024-01-01 10:00\nb|c|2024-01-02",
                "sep=;\ré;b;2024-01-01 10:00\rb;c;2024-01-02\r",
                "2024-01-01 10:00 é b\n2024-01-02 b c\n",
                "Time;To;Id;From;Note\n2024-01-01 10:00;b;1;é;hello\n2024-01-02;c;;b;\n",
                "From,To,Date,Time\né,b,2024-01-01,10:00\nb,c,2024-01-02,\n",
                "from,to,subject,date\né,b,A 5\" disk,2024-01-01 10:00\nb,c,\"Say \"\"hi\"\", ok\",2024-01-02\n",
                "from,to,body,date\r\né,b,\"Hi;\r\n\r\n# no comment\r\nx,y,z,2024-03-03\r\n\t;\t;\r\n\"\"Bye\"\"\",2024-01-01 10:00\r\nb,c,\"\n\",2024-01-02",
                "é,b,2024-01-01 10:00,\"one;\ntwo;\nthree;\nfour;\"\nb,c,2024-01-02,\"five; 5\nsix; 6\"\n",
                "\"é\",\"b\",\"2024-01-01 10:00\",\"Hi,\n\tone\ttwo\n\tthree\tfour\n\tfive\tsix\"\nb,c,2024-01-02,\"ok;\"\n",
                "\"Subject\nline\",From,To,\"Date \"\n\"# of seats\",é,b,2024-01-01 10:00\n#1 priority,b,c,2024-01-02\n",
                "From,To,Date,Body\né,b,2024-01-01 10:00,\"Fwd\nFrom\tTo\n1\t2\n3\t4\n\"\nb,c,2024-01-02,ok\n",
                "é::b::5::2024-01-01 10:00\nb::c::3::2024-01-02\n",
                " source | target | at\n--------+--------+----\n é | b | 2024-01-01 10:00\n b | c | 2024-01-02\n(2 rows)\n",
                "a.name,b.name,r.at\n\"\"\"é\"\"\",\"\"\"b\"\"\",\"\"\"2024-01-01 10:00\"\"\"\n\"\"\"b\"\"\",\"\"\"c\"\"\",\"\"\"2024-01-02\"\"\"\n"
            })
    void everySpellingGivesTheSameRows(String text) throws IOException {
        assertThat(Reading.timed(folder, text).rows()).isEqualTo(ROWS);
    }

    @Test
    void gzipAndUtf16AreKnownByTheirFirstBytes() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(CLEAN.getBytes(UTF_16));
        }

        assertThat(read(zipped.toByteArray()).rows()).isEqualTo(ROWS);
    }

    @Test
    void aCodePageNeedsItsFlag() throws IOException {
        byte[] legacy = ("from to time\n" + CLEAN).getBytes(ISO_8859_1);

        assertThatThrownBy(() -> read(legacy)).hasMessageContainingAll("Line 2", "--encoding");
        assertThat(read(legacy, "--encoding", "latin1").rows()).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a b 1/a b                                  | Line 2 must hold a source, a target and a time
        a,b,1/a,b,4,1                              | Line 2 must hold a source, a target and a time in 3 columns
        a,b,1/a,,2                                 | Line 2 has no target
        a,b,1/null,b,2                             | Line 2 has no source
        1,2,1/NA,2,2                                | Line 2 has no source
        a,b,1/"a,b,2/c,d,3                         | Line 2 opens a double quote that is not closed by the end
        a,b,1/"a,b,2/c,d,3/"e,f,4                  | Line 2 opens a double quote that is not closed before line 4
        a,b,1/#tag,b,2                             | Line 2 could be a comment or a row
        from,to,date/a,b,c,2024-01-01/a,b,2024-01-01 | Line 2 must hold a source, a target and a time in 3 columns
        date,from,to/2024-01-01,a,b,c/2024-01-01,a,b | needs double quotes
        from,to,x,date/a,b,"1/2",2024-01-01/,b,,2024-01-01 | Line 4 has no source
        1.23457E+17,7,1                            | a spreadsheet has rounded
        source,target,time                         | no rows
        *Vertices 2/1 "a"/2 "b"/*Edges/1 2         | Pajek
        {"source": "a", "target": "b"}             | JSON
        """)
    void aLineThatCannotBeReadIsNamed(String lines, String cause) {
        assertThatThrownBy(() -> Reading.untimed(folder, lines.replace('/', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void skippedRowsAreCountedAndBringNoNodes() throws IOException {
        String text =
                "from,to,date\na,b,2024-01-01\n,x,2024-01-02\ny,,2024-01-02\nv,w,soon\nv,w,\nb,c,2024-01-03\nTotal: 6\n";

        Reading timed = Reading.timed(folder, text, "--skip-invalid");

        assertThat(timed.arcs()).containsExactly("a>b", "b>c");
        assertThat(timed.contacts().names()).containsExactly("a", "b", "c");
        assertThat(timed.notes()).contains("Skipped 5 invalid rows. Line 3 has no source");
        assertThat(Reading.untimed(folder, text, "--skip-invalid").arcs()).containsExactly("a>b", "v>w", "v>w", "b>c");
        assertThatThrownBy(() -> Reading.timed(folder, text)).hasMessageContainingAll("Line 3", "--skip-invalid");
        assertThatThrownBy(() -> Reading.timed(folder, "a,b,soon\n", "--skip-invalid"))
                .hasMessageContaining("No row is valid");
    }

    @Test
    void theSummarySaysHowTheFileWasRead() throws IOException {
        assertThat(Reading.timed(folder, "when,to,from\n1704103200000,b,a\n1704153600000,c,b\n")
                        .contacts()
                        .summary())
                .isEqualTo("Read 2 rows with 3 nodes, directed from column 3 (from) to column 2 (to);"
                        + " Unix milliseconds from 2024-01-01 10:00 to 2024-01-02 in column 1 (when).");
        assertThat(Reading.timed(folder, "a b 7\n", "--snapshot", "1", "--orientation", "UNDIRECTED")
                        .contacts()
                        .summary())
                .isEqualTo(
                        "Read 1 row with 2 nodes, undirected between column 1 and column 2; plain numbers from 7 to 7 in column 3.");
        assertThat(Reading.untimed(folder, "a b\n", "--orientation", "reverse")
                        .contacts()
                        .summary())
                .isEqualTo("Read 1 row with 2 nodes, directed from column 2 to column 1; no times.");
    }

    @Test
    void whatOtherToolsPutAroundANameIsNoPartOfIt() throws IOException {
        assertThat(Reading.untimed(folder, "source,target\n1,2.0\n2,3.0\n").arcs())
                .containsExactly("1>2", "2>3");
        assertThat(Reading.untimed(folder, "source,target\n=\"007\",=\"08\"\n").arcs())
                .containsExactly("007>08");
        assertThat(Reading.untimed(folder, "source,target\n\"\"\"Boss\"\"\",a\nBoss,a\n")
                        .arcs())
                .containsExactly("\"Boss\">a", "Boss>a");
    }

    @Test
    void whatIsPastALimitIsRefusedWithThatLimit() {
        String longText = "x".repeat(4_000_001);

        assertThatThrownBy(() -> Reading.untimed(folder, "a,b\n" + longText))
                .hasMessageContainingAll("Line 2", "4,000,000");
        assertThatThrownBy(() -> Reading.untimed(folder, "a,b\na,\"" + "x\n".repeat(2_000_001)))
                .hasMessageContainingAll("Line 2", "4,000,000");
        assertThatThrownBy(() -> Reading.untimed(folder, "a,b\na," + longText.substring(0, 1001)))
                .hasMessageContainingAll("Line 2", "1,000");
        assertThatThrownBy(() -> Reading.untimed(folder, "a,b\n" + "a,".repeat(20_000)))
                .hasMessageContainingAll("Line 2", "16,384");
    }

    @Test
    void aFormulasErrorIsNoCommentAndManyCommentsAreNoRows() throws IOException {
        assertThatThrownBy(() -> Reading.untimed(folder, "1,2\n#N/A,2\n")).hasMessageContaining("Line 2 has no source");
        assertThat(Reading.untimed(folder, "# A licence goes on and on.\n".repeat(200_000) + "a b\n")
                        .arcs())
                .containsExactly("a>b");
    }

    @Test
    void aRowThatLooksLikeACommentIsNamedWhateverItsTimeFormat() {
        assertThatThrownBy(() -> Reading.timed(
                        folder, "a,b,1 of 01/2024\n#tag,b,2 of 01/2024\n", "--time-format", "d 'of' MM/yyyy"))
                .hasMessageContaining("Line 2 could be a comment or a row");
    }

    @Test
    void wholeTimesAreStoredAsNumbersUnlessTheyStartWithAZero() {
        assertThat(Stream.of("-5", "0", "7", "007", "-0", "1.5").map(TimeCheck::stored))
                .containsExactly(-5L, 0L, 7L, "007", "-0", "1.5");
    }

    @Test
    void aMangledFileGivesEveryRowOrAMessage() throws IOException {
        Random random = new Random(1);
        String pieces = "\",;\t |#%\r\n\0é1:-@<[";
        int accepted = 0;
        for (int i = 0; i < 1500; i++) {
            StringBuilder text = new StringBuilder(
                    RandomCases.oneOf(random, List.of(CLEAN, "source,target,time\na,b,2024-01-01\n")));
            random.ints(1 + random.nextInt(3), 0, text.length())
                    .forEach(at -> text.setCharAt(at, pieces.charAt(random.nextInt(pieces.length()))));
            try {
                assertThat(Reading.timed(
                                        folder,
                                        text + "\n"
                                                + "y z 2024-05-05".replace(' ', text.indexOf("target") < 0 ? ' ' : ','))
                                .rows())
                        .as("%s", text)
                        .last()
                        .asString()
                        .contains("y", "z", "2024-05-05");
                accepted++;
            } catch (BadInput named) {
                assertThat(named.getMessage()).as("%s", text).containsPattern("(?i)line \\d|no rows|numeric times");
            }
        }

        assertThat(accepted).isGreaterThan(100);
    }

    private Reading read(byte[] bytes, String... flags) throws IOException {
        return Reading.of(Files.write(folder.resolve("contacts"), bytes), true, flags);
    }
}
