package org.temporalinfluence.launcher.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mail logs, with several recipients in a cell. */
class RecipientsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "b@x.org, c@x.org",
                "b@x.org;c@x.org;",
                "b@x.org c@x.org",
                "b@x.org|c@x.org",
                "B@X.org,\n\tc@x.org, b@x.org",
                "Bo Li <b@x.org>, <c@x.org>",
                "\"Li, Bo\" <b@x.org>, \"c@y.org; Cy\" <c@x.org>",
                "Li, Bo <b@x.org>; O'Neil, Cy (HR) <c@x.org>",
                "Li, Bo <b@x.org>, Cy <c@x.org>",
                "'b@x.org'; 'Cy' <c@x.org>",
                "b@x.org (Li, Bo), Cy [mailto:c@x.org]",
                "team: b@x.org, c@x.org;",
                "Li, Bo (b@x.org); Cy Wu c@x.org",
                "[('Bo', 'b@x.org'), ('Cy', 'c@x.org')]",
                "['b@x.org', 'c@x.org']",
                "[\"b@x.org\",\"c@x.org\"]",
                "frozenset({'b@x.org', 'c@x.org'})"
            })
    void everyListOfAddressesGivesTheSamePeople(String cell) throws IOException {
        Reading reading = Reading.timed(
                folder, "From,To,Date\n\"Lee, Al <A@x.org>\",\"" + cell.replace("\"", "\"\"") + "\",2024-01-15\n");

        assertThat(reading.arcs()).containsExactly("a@x.org>b@x.org", "a@x.org>c@x.org");
        assertThat(reading.notes()).contains("several recipients in 1 row, which makes 2 contacts");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From,To,Cc,Bcc,Date\na,b,c,,2024-01-15\nb,,,d,2024-01-16\n",
                "Date\tSender\tRecipients\tCC\n2024-01-15\ta\tb\tc; b\n2024-01-16\tb\tundisclosed-recipients:;\td\n",
                "a,b;c,2024-01-15\nb,d;d,2024-01-16\n",
                "source,target,time\na,b|c,2024-01-15\nb,d,2024-01-16\n",
                "source,target,time\na,\"['b', 'c']\",2024-01-15\nb,['d'],2024-01-16\n",
                "from,to,date\n['a'],\"{b,c}\",2024-01-15\n['b'],{d},2024-01-16\n",
                "from,to,date\na,\"b\nc\",2024-01-15\nb,d,2024-01-16\n",
                "sender,recipient1,recipient2,date\na,b,c,2024-01-15\nb,d,,2024-01-16\n",
                "SenderName,SenderEmailAddress,To,DateSent,DateReceived\na,a@x.org,b; c,2024-01-15,2024-01-16\nb,b@x.org,d,2024-01-16,2024-01-17\n",
                "from,to,cc,date\na,b,c,2024-01-15\nb,d,NA,2024-01-16\n"
            })
    void copiesAndListsOfNamesAreRecipientsToo(String text) throws IOException {
        assertThat(Reading.timed(folder, text).arcs()).containsExactly("a>b", "a>c", "b>d");
    }

    @Test
    void outlooksAddressesAreTakenOverItsNames() throws IOException {
        String export = """
                Subject,From: (Name),From: (Address),From: (Type),To: (Name),To: (Address),CC: (Name),CC: (Address)
                Hi,Al,a@x.org,SMTP,Bo;Cy,b@x.org;c@x.org,Di,d@x.org
                """;

        assertThat(Reading.untimed(folder, export).contacts().names())
                .containsExactly("a@x.org", "b@x.org", "c@x.org", "d@x.org");
    }

    @Test
    void aCommaSeparatesOnlyWhereTheOtherRowsShowIt() throws IOException {
        assertThat(Reading.untimed(folder, "from,to\na,\"b, c\"\nb,c\n").arcs()).containsExactly("a>b", "a>c", "b>c");
        assertThat(Reading.untimed(folder, "from,to\n\"Lee, Al\",\"Li, Bo\"\n").arcs())
                .containsExactly("Lee, Al>Li, Bo");
        assertThat(Reading.untimed(folder, "from,to\na,\"Li, Bo; Wu, Cy\"\na,\"Ng, Di\"\n")
                        .arcs())
                .containsExactly("a>Li, Bo", "a>Wu, Cy", "a>Ng, Di");
        assertThat(Reading.untimed(folder, "from,to\nx;y,u;v\n").arcs()).containsExactly("x;y>u;v");
        assertThat(Reading.untimed(folder, "from,to\na,[deleted]\na,Live@Leeds 2024\n")
                        .arcs())
                .containsExactly("a>[deleted]", "a>Live@Leeds 2024");
    }

    @Test
    void oneOddSenderDoesNotStopTheSplitting() throws IOException {
        assertThat(Reading.untimed(folder, "from,to\n\"Wu, Ed\",\"a, b\"\na,b\nb,\"Wu, Ed\"\n")
                        .arcs())
                .containsExactly("Wu, Ed>a", "Wu, Ed>b", "a>b", "b>Wu, Ed");
        assertThat(Reading.untimed(folder, "from,to\nx;y,a;b\na,b\nb,x;y\n").arcs())
                .containsExactly("x;y>a", "x;y>b", "a>b", "b>x;y");
    }

    @Test
    void numbersMayStandBetweenSpacesAndPairsMayBeNames() throws IOException {
        assertThat(Reading.untimed(folder, "from,to\n1,2 3\n").arcs()).containsExactly("1>2", "1>3");
        assertThat(Reading.untimed(folder, "from;to\n(0, 1);(1, 1)\n").arcs()).containsExactly("(0, 1)>(1, 1)");
    }

    @Test
    void aCommaThatMayBePartOfANameNeedsTheFlag() throws IOException {
        String text = "from,to\na,\"Li, Bo\"\n";

        assertThatThrownBy(() -> Reading.untimed(folder, text))
                .hasMessageContainingAll("Line 2", "--recipient-separator COMMA", "--recipient-separator NONE");
        assertThat(Reading.untimed(folder, text, "--recipient-separator", "COMMA")
                        .arcs())
                .containsExactly("a>Li", "a>Bo");
        assertThat(Reading.untimed(folder, text, "--recipient-separator", "NONE")
                        .arcs())
                .containsExactly("a>Li, Bo");
    }

    @Test
    void aFlagPicksAmongTheColumnsOfRecipients() throws IOException {
        String text = "From,To,Cc,Bcc\na,b,c,d\n";

        assertThat(Reading.untimed(folder, text, "--target-column", "To").arcs())
                .containsExactly("a>b");
        assertThat(Reading.untimed(folder, text, "--target-column", "To,4").arcs())
                .containsExactly("a>b", "a>d");
    }
}
