package org.temporalinfluence.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSpellingsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "01/02/2024 | 31/01/2024 9:30",
                "2/1/2024 | 1/31/2024 9:30:00 AM",
                "01.02.2024 | 31.01.2024 09:30:00",
                "2024/02/01 | 2024/01/31 09:30",
                "1 Feb 2024 | 31 Jan 2024",
                "February 1, 2024 | January 31, 2024",
                "01-Feb-24 | 31-Jan-24"
            })
    void oneRowThatTellsSettlesAll(String first, String second) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(patternOf(first, second), Locale.ENGLISH);

        assertThat(LocalDate.parse(first, format)).isEqualTo("2024-02-01");
        assertThat(LocalDate.parse(second, format)).isEqualTo("2024-01-31");
    }

    @Test
    void dayOrMonthIsNeverGuessed() {
        assertThatThrownBy(() -> patternOf("01/01/2024", "01/02/2024"))
                .hasMessageContainingAll("Line 2", "--time-format \"d/M/uuuu\"", "--time-format \"M/d/uuuu\"");
    }

    @Test
    void numbersAndIsoNeedNone() {
        assertThat(patternOf("1700000000", "1.5", "2024-01-31T09:30:00+01:00", "2024-01-31 09:30", "soon"))
                .isNull();
    }

    private static String patternOf(String... times) {
        TimeSpellings spellings = new TimeSpellings("--time-format");
        IntStream.range(0, times.length)
                .forEach(i -> spellings.consider(new ContactFile.Row("a", "b", times[i], i + 1L)));
        return spellings.pattern();
    }
}
