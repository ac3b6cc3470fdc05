package org.temporalinfluence.launcher.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSpellingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        01/02/2024                          | 31/01/2024 9:30
        2/1/2024                            | 1/31/2024 9:30:00 AM
        01.02.2024                          | 31.01.2024 09:30:00
        2024/02/01                          | 2024/01/31 09:30
        1 Feb 2024                          | 31 Jan 2024 09:30
        February 1, 2024                    | January 31, 2024 9:30 AM
        01-Feb-24                           | 31-Jan-24 09:30
        Wed, 31 Jan 2024 16:00:00 -0800 (PST) | 31 Jan 2024 10:30:00 +0100
        Thu,  1 Feb 2024 00:00:00 GMT       | Wed, 31 Jan 2024 09:30 +0000
        Thu Feb 01 00:00:00 +0000 2024      | Wed Jan 31 09:30:00 +0000 2024
        2024-02-01 00:00:00.000000 UTC      | 2024-01-31 09:30:00 UTC
        2024/02/01 1:00:00 AM GMT+1         | 2024/01/31 10:30:00 AM GMT+1
        1706745600                           | 2024-01-31T10:30:00+01:00
        """)
    void oneRowThatTellsSettlesAll(String first, String second) throws IOException {
        assertThat(summaryOf("time", List.of(first, second))).contains("from 2024-01-31 09:30 to 2024-02-01 in");
        assertThat(summaryOf("time", List.of(second, first))).contains("from 2024-01-31 09:30 to 2024-02-01 in");
    }

    @Test
    void dayOrMonthIsNeverGuessed() {
        assertThatThrownBy(() -> summaryOf("time", List.of("01/01/2024", "01/02/2024")))
                .hasMessageContainingAll("Line 3", "--time-format \"d/M/uuuu\"", "--time-format \"M/d/uuuu\"");
    }

    @Test
    void aStrayRowDoesNotDecideTheSpelling() throws IOException {
        assertThat(summaryOf("time", List.of("1/13/2024", "14/1/2024", "15/1/2024"), "--skip-invalid"))
                .contains("2 rows", "from 2024-01-14 to 2024-01-15");
    }

    @Test
    void aSpreadsheetsDaysNeedAHeadingOrTheFlag() throws IOException {
        List<String> days = List.of("45322,3958333", "45323");
        String read = "spreadsheet dates from 2024-01-31 09:30 to 2024-02-01";

        assertThat(summaryOf("Date", days)).contains(read);
        assertThat(summaryOf("Date", List.of("0", days.get(0), days.get(1)), "--skip-invalid"))
                .contains(read);
        assertThat(summaryOf("time", days, "--time-unit", "spreadsheet_days")).contains(read);
        assertThatThrownBy(() -> summaryOf("time", days))
                .hasMessageContainingAll("spreadsheet", "2024-01-31 09:30", "--time-unit SPREADSHEET_DAYS");
        assertThat(summaryOf("Date", days, "--snapshot", "1")).contains("plain numbers from 45322.3958333 to 45323");
        assertThat(summaryOf("Date", days, "--time-unit", "SECONDS")).contains("from 1970-01-01 12:35:22");
    }

    private String summaryOf(String heading, List<String> times, String... flags) throws IOException {
        String text = "from\tto\t" + heading + "\n"
                + times.stream().map(time -> "a\tb\t" + time + "\n").collect(Collectors.joining());
        return Reading.timed(folder, text, flags).contacts().summary();
    }
}
