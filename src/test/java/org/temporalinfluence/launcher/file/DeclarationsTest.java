package org.temporalinfluence.launcher.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says about its direction and its kinds of node. A slash stands for a line break. */
class DeclarationsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Source,Target,Type,Weight/2,1,Undirected,1/3,1,Undirected,1  | Column 3 (Type)
        source,target,directed/2,1,false/3,1,FALSE                   | Column 3 (directed)
        % sym unweighted/% 2 3 3/2 1/3 1                             | Line 1
        %sym positive/2 1 4/3 1 4                                    | Line 1
        %%MatrixMarket matrix coordinate pattern symmetric/%/3 3 2/2 1/3 1 | Line 1
        %MatrixMarket matrix coordinate real skew-symmetric/3 3 2/2 1 0.5/3 1 -1e-3 | Line 1
        % Undirected graph (not weighted)/2 1/3 1                    | Line 1
        Undirected friendships/source,target/2,1/3,1                 | Line 1
        2,1,Undirected/3,1,Undirected                                | Column 3
        // A ward/# Undirected graph: ward.txt/2 1/3 1               | Line 2
        """)
    void anUndirectedFileIsProjectedSo(String lines, String where) throws IOException {
        Reading reading = read(lines);

        assertThat(reading.arcs()).containsExactly("2>1", "3>1");
        assertThat(reading.contacts().orientation()).isEqualTo("UNDIRECTED");
        assertThat(reading.notes()).contains(where + " says that the network is undirected");
        assertThat(read(lines, "--orientation", "NATURAL").contacts().orientation())
                .isEqualTo("NATURAL");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source,Target,Type/2,1,Directed/1,3,Directed",
                "% asym unweighted/2 1/1 3",
                "%%MatrixMarket matrix coordinate pattern general/3 3 2/2 1/1 3",
                "% Not an undirected or bipartite graph/2 1/1 3",
                "% undirected: false/2 1/1 3"
            })
    void anyOtherStaysDirectedAndOneSided(String lines) throws IOException {
        Reading reading = read(lines);

        assertThat(reading.arcs()).containsExactly("2>1", "1>3");
        assertThat(reading.contacts().orientation()).isNull();
        assertThat(reading.notes()).isEmpty();
    }

    @Test
    void inAMixedFileOnlyTheUndirectedRowsRunBothWays() throws IOException {
        Reading reading = read("Source,Target,Type/a,b,Directed/b,c,Undirected");

        assertThat(reading.arcs()).containsExactly("a>b", "b>c", "c>b");
        assertThat(reading.contacts().orientation()).isNull();
        assertThat(reading.notes()).contains("1 row is undirected");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        % bip unweighted/% 2 2 2/1 2/2 1                                | target
        %%MatrixMarket matrix coordinate pattern general/2 5 2/1 2/2 1  | target
        % A bipartite network/1 2/2 1                                   | target
        userId,movieId,rating,timestamp/1,2,4.5,964982703/2,1,3,964982704 | movie
        :START_ID(User),:END_ID(Film),:TYPE/1,2,SAW/2,1,SAW             | Film
        source,source_type,target,target_type/1,gene,2,drug/2,gene,1,drug | drug
        """)
    void twoKindsOfNodeAreKeptApart(String lines, String kind) throws IOException {
        Reading reading = read(lines);

        assertThat(reading.arcs()).containsExactly("1>" + kind + ":2", "2>" + kind + ":1");
        assertThat(reading.contacts().names()).hasSize(4);
        assertThat(reading.notes()).contains("different kinds of node");
        assertThat(read(lines, "--sides", "ONE").arcs()).containsExactly("1>2", "2>1");
    }

    @Test
    void twoKindsKeepTheirNamesUnlessTheyShareOne() throws IOException {
        assertThat(read("user,item/ann,pen").arcs()).containsExactly("ann>pen");
        assertThat(read("1 1", "--sides", "TWO").arcs()).containsExactly("1>target:1");
    }

    @Test
    void aMatrixThatIsDenseOrCutShortIsNamed() throws IOException {
        assertThatThrownBy(() -> read("%%MatrixMarket matrix array real general/2 2/1/0/0/1"))
                .hasMessageContaining("dense array");
        assertThat(read("%%MatrixMarket matrix coordinate pattern general/3 3 5/2 1")
                        .notes())
                .contains("announces 5 rows, but there are 1");
    }

    private Reading read(String lines, String... flags) throws IOException {
        return Reading.untimed(folder, lines.replaceAll("(?<!^|^/)/", "\n"), flags);
    }
}
