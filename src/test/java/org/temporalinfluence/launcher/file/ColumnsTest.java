package org.temporalinfluence.launcher.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.launcher.terminal.BadInput;

/** Finding the header, and which column holds what. A slash stands for a line break. */
class ColumnsTest {
    private static final Pattern FLAGS = Pattern.compile("--\\w+-column \\d+( --\\w+-column \\d+)*");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time node1 node2/0 41 17/1 41 52",
                "t i j/0 41 17/1 41 52",
                "j i t/17 41 0/52 41 1",
                "# time node1 node2/0 41 17/1 41 52",
                "#t,u,v/0,41,17/1,41,52",
                "% Columns: when, callee, caller/0 17 41/1 52 41",
                "# Edges from pupils to teachers/# Nodes: 3 Edges: 2/# FromNodeId\tToNodeId\tTime/41\t17\t0/41\t52\t1",
                "// dst src ts/17 41 0/52 41 1",
                "#,source,target,time/1,41,17,0/2,41,52,1",
                "alpha beta gamma/41 17 0/41 52 1",
                "day;giver;taker/0;41;17/1;41;52",
                "id,user_b,weight,user_a,time_step/1,17,3,41,0/2,52,4,41,1",
                "TARGET_SUBREDDIT\tPOST_ID\tSOURCE_SUBREDDIT\tTIMESTAMP/17\tx\t41\t0/52\ty\t41\t1",
                ",giver,taker,round/0,41,17,0/1,41,52,1",
                "\"source\" \"target\" \"time\"/\"1\" 41 17 0/\"2\" 41 52 1",
                "source target time/41 17 0 MED ADM/41 52 1 MED MED",
                "t i j/0 41 17 MED ADM/1 41 52 MED MED",
                "source,target,time/41,17,0/41,52,1,late",
                "% asym positive/% 2 3 3/41 17 5 0/41 52 2 1",
                "% asym positive/41 17  5\t0/41 52  2\t1",
                "Contacts of the ward in May/41 17 0/41 52 1"
            })
    void everyHeaderGivesTheSameRows(String lines) throws IOException {
        assertThat(Reading.timed(folder, text(lines), "--snapshot", "1").rows()).containsExactly("41|17|0", "41|52|1");
        assertThat(Reading.untimed(folder, text(lines)).arcs()).containsExactly("41>17", "41>52");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a b/b c                                  | a>b b>c
        u v/a b                                  | u>v a>b
        user1,user2/user3,user4                  | user1>user2 user3>user4
        node1 node2/ann bob                      | ann>bob
        who whom/1 2/2 3                         | 1>2 2>3
        giver taker/1 2/2 3                      | 1>2 2>3
        person,friend/ann,bob                    | ann>bob
        giver,taker/a@x.org,b@x.org              | a@x.org>b@x.org
        to,from/b,a/c,b                           | a>b b>c
        a,b,soon/a,c,2024-01-01                  | a>b a>c
        Room 1,Room 2/Room 2,Room 3              | Room_1>Room_2 Room_2>Room_3
        a b 0.5 7/a c 0.25 9                     | a>b a>c
        140 7 8 MED ADM/160 7 9 MED MED/500 8 9 ADM MED | 7>8 7>9 8>9
        140 7 8/160 7 9                          | 7>8 7>9
        100 7 8/200 6 9                          | 100>7 200>6
        1 6 5 1300000000/2 7 6 1300000001        | 1>6 2>7
        A2,1384719342,5.0,1252800000/B7,1384719342,4.0,1252800001 | A2>1384719342 B7>1384719342
        a.name,type(r),b.name/ann,KNOWS,bob      | ann>bob
        _id,name,_start,_end,_type/,,0,1,KNOWS   | 0>1
        ,0,1,2/0,10,20,1300000000/1,20,30,1300000001 | 10>20 20>30
        0,1,2/10,20,1300000000                   | 10>20
        0,1,2/1,2,3                              | 0>1 1>2
        protein1,protein2/TP53,MDM2              | TP53>MDM2
        20 7 8/40 8 9                             | 7>8 8>9
        1385982020 7 8 2BIO1 MP/1385982020 7 9 2BIO1 MP | 7>8 7>9
        4155550101 4155550102 3 1300000000/4155550101 4155550103 1 1300000009 | 4155550101>4155550102 4155550101>4155550103
        from to/a b 3/b c 4                      | a>b b>c
        a,b,start,end/x,y,2024-01-01,2024-01-02  | x>y
        """)
    void rowsAndHeadersAreToldApart(String lines, String arcs) throws IOException {
        assertThat(Reading.untimed(folder, text(lines)).arcs().stream().map(arc -> arc.replace(' ', '_')))
                .containsExactly(arcs.split(" ", 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3 7 8 MED ADM/5 7 9 MED MED/6 8 9 ADM MED               | 7>8 7>9 8>9
        1,a,b,2024-01-01/2,b,c,2024-01-02                       | a>b b>c
        1,10,11,1300000000/2,11,12,1300000001/3,10,12,1300000002 | 10>11 11>12 10>12
        a,likes,b,2024-01-01/b,knows,c,2024-01-02               | a>b b>c
        0.5 a b 1300000000/0.1 b c 1300000000                   | a>b b>c
        source target time/a b 4 1300000000/b c 5 1300000001    | a>b b>c
        ann,KNOWS,bob/bob,KNOWS,cy                              | ann>bob bob>cy
        thread,author,reply_to,date/t,a,b,2024-01-01            | a>b
        // time giver taker/3 7 8/5 7 9                         | 7>8 7>9
        """)
    void aDoubtGivesTheFlagsThatSettleIt(String lines, String arcs) throws IOException {
        String text = text(lines);
        Matcher flags = FLAGS.matcher(assertThatThrownBy(() -> Reading.untimed(folder, text))
                .isInstanceOf(BadInput.class)
                .actual()
                .getMessage());

        assertThat(flags.find()).isTrue();
        assertThat(Reading.untimed(folder, text, flags.group().split(" ", 0)).arcs())
                .containsExactly(arcs.split(" ", 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,time,date/a,b,1,2     | more than one column that could be the time
        a b/b c                       | must hold a source, a target and a time
        source,target,weight/a,b,3    | column 3 (weight) is a weight
        % asym posweighted/1 2 3      | column 3 is a weight
        a b 3 7/a c 1 9               | --source-column 1 --target-column 2 --time-column 4
        """)
    void aMissingTimeIsNamed(String lines, String cause) {
        assertThatThrownBy(() -> Reading.timed(folder, text(lines))).hasMessageContaining(cause);
    }

    @Test
    void flagsOverrideHeadings() throws IOException {
        assertThat(Reading.timed(
                                folder,
                                text("from,weight,to,x/2024-01-01,7,b,a"),
                                "--source-column",
                                "X",
                                "--target-column",
                                "3",
                                "--time-column",
                                "from")
                        .rows())
                .containsExactly("a|b|2024-01-01");
        assertThatThrownBy(() -> Reading.untimed(folder, "from,to\na,b\n", "--target-column", "z"))
                .hasMessageContaining("no such column: from, to");
    }

    @Test
    void theOrderOfTheRowsChangesNothing() throws IOException {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            int nodes = 3 + random.nextInt(trial % 10 == 0 ? 20_000 : 40);
            int size = 2 + random.nextInt(trial % 10 == 0 ? 6000 : 30);
            List<int[]> rows = IntStream.range(0, size)
                    .mapToObj(row -> new int[] {
                        1 + random.nextInt(1 + nodes / 3),
                        1 + random.nextInt(nodes),
                        1 + random.nextInt(5),
                        1_300_000_000 + random.nextInt(1 << 24)
                    })
                    .collect(Collectors.toCollection(ArrayList::new));
            for (int column = 0; column < 4; column++) {
                int by = column;
                rows.sort(Comparator.comparingInt(row -> row[by]));
                String text = rows.stream()
                        .map(row -> row[0] + "," + row[1] + "," + row[2] + "," + row[3] + "\n")
                        .collect(Collectors.joining());

                assertThat(Reading.timed(folder, text).rows())
                        .isEqualTo(rows.stream()
                                .map(row -> row[0] + "|" + row[1] + "|" + row[3])
                                .toList());
            }
        }
    }

    @Test
    void smallTimesInTheFirstColumnAreNotTakenForNames() throws IOException {
        String slots = IntStream.range(0, 50)
                .mapToObj(i -> (1000 + i) + " " + i % 7 + " " + (i + 1) % 7 + "\n")
                .collect(Collectors.joining());

        assertThatThrownBy(() -> Reading.untimed(folder, slots)).hasMessageContaining("--time-column 1");
        assertThat(Reading.untimed(folder, slots, "--time-column", "1").rows()).startsWith("0|1|1000");
    }

    private static String text(String lines) {
        return lines.replaceAll("(?<!^|^/)/", "\n");
    }
}
