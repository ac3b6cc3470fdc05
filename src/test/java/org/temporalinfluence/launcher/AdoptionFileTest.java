package org.temporalinfluence.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.launcher.file.Reading;
import org.temporalinfluence.launcher.terminal.BadInput;

class AdoptionFileTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream notes = new ByteArrayOutputStream();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ann pen 2024-01-01\nbob pen 2024-01-02\n",
                "2024-01-01\tann\tpen\n2024-01-02\tbob\tpen",
                "\uFEFFSales;;;\r\nProduct ID;Order date;Price;Customer\r\npen;2024-01-01;2,50;ann\r\npen;2024-01-02;;bob\r\n",
                "ann,pen,5,2024-01-01\nbob,pen,3,2024-01-02\n",
                "item,user,time\n\"pen\", ann ,2024-01-01\npen,bob,2024-01-02\n"
            })
    void everySpellingGivesTheSameRows(String text) throws IOException {
        AdoptionFile adoptions = survey(text);

        assertThat(Reading.of(adoptions.rows()).rows()).containsExactly("ann|pen|2024-01-01", "bob|pen|2024-01-02");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pen ann 1,pen bob 2                   | the items look like such names
            zoe pen 1                             | No row has the name of a node
            ann pen,bob pen                       | a node, an item and a time
            ann pen 01/02/2024,bob pen 02/02/2024 | --adoption-time-format
            """)
    void aFileThatCannotBeUsedNamesItselfAndTheCause(String rows, String cause) {
        assertThatThrownBy(() -> survey(rows.replace(',', '\n')))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        BadInput.class, bad -> assertThat(bad.fileOr(folder)).endsWith("adoptions"));
    }

    @Test
    void strangersAreCountedAndAPlainSpellingOfTimesIsFound() throws IOException {
        assertThat(survey("ann pen 13/01/2024\nzoe pen 01/02/2024\n").rows().timeFormat())
                .startsWith("d/M/");
        assertThat(notes.toString(UTF_8)).contains("1 of the 2 rows", "'zoe'");
    }

    private AdoptionFile survey(String text) throws IOException {
        Options options = new Options();
        options.adoptions.file = Files.writeString(folder.resolve("adoptions"), text);
        return AdoptionFile.read(options, Set.of("ann", "bob"), new PrintStream(notes, true, UTF_8));
    }
}
