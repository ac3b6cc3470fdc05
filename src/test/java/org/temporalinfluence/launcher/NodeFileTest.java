package org.temporalinfluence.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temporalinfluence.launcher.file.NodeFile;
import org.temporalinfluence.launcher.terminal.BadInput;
import picocli.CommandLine;

class NodeFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,fee,value\nana,1234.5,2\nbo,0.25,\n",
                "\uFEFFPrice list\r\n\r\nName;Fee (EUR);Worth\r\nana;1.234,50 €;2\r\nbo;0,25 €;n/a\r\n;;\r\n",
                "value\tcity\tcost\tid\n2\tRome\t1 234.50\tana\n\tOslo\t.25\tbo\n",
                "# Fees\n\"who\",\"price\",\"value\"\nana,\"$1,234.50\",2.0\nbo,$0.25\nana,\"$1,234.50\",2.0\n",
                "Details,Values,\nname,fee,value\n,$,-\nana,1234.5,2\nbo,0.25,\n",
                "# name cost value\nana 1234.5 2\nbo 0.25\n",
                "name,note,fee,value\nana,\"Call first,\nnot on Fridays\",1234.5,2\nbo,,0.25,\n",
                "p.name,p.fee,p.value\n\"\"\"ana\"\"\",1234.5,2\n\"\"\"bo\"\"\",0.25,null\n",
                "node cost value\nana 1.2345e3 2\nnode cost value\nbo 0.25\n"
            })
    void everySpellingGivesTheCleanFilesAmounts(String text) throws IOException {
        NodeFile file = read(text);

        assertThat(file.costs()).isEqualTo(Map.of("ana", 1234.5, "bo", 0.25));
        assertThat(file.values()).isEqualTo(Map.of("ana", 2.0));
    }

    @Test
    void flagsPickColumnsAndTheDecimalMark() throws IOException {
        assertThat(read("7;1.234\n8;2\n", "--cost-column", "2", "--decimal-mark", "COMMA")
                        .costs())
                .isEqualTo(Map.of("7", 1234.0, "8", 2.0));
        assertThat(read("a,b,price\nx,ana,1.234\n", "--node-column", "B", "--value-column", "price"))
                .extracting(NodeFile::costs, NodeFile::values)
                .containsExactly(null, Map.of("ana", 1.234));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ana,3/bo,4 | --cost-column",
                "name;cost/ana;1.234 | --decimal-mark",
                "name;cost/ana;1.5/bo;2,5 | decimal marks differ",
                "name,cost/ana,$1/bo,2 € | currencies differ",
                "name,cost/ana,1,5 | Line 2 has more columns than the 2 of line 1",
                "name,cost/ana,-1 | Line 2: the cost of 'ana' must be a number of at least 0",
                "name,value/ana,high | the value of 'ana' must be a number",
                "name,cost/ana,1/ana,2 | Lines 2 and 3 are both for 'ana'",
                "name,fee,price/ana,1,2 | more than one column that could be the cost",
                "a,b,cost/x,y,1 | --node-column",
                "name,cost | no rows"
            })
    void aFileThatCannotBeTrustedNamesTheCause(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void itIsHeldAgainstTheContacts() throws IOException {
        CampaignFlags flags = flags("name,cost\nana,1\nTotal,1\n");
        ByteArrayOutputStream notes = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(notes, true, StandardCharsets.UTF_8);

        assertThatThrownBy(() -> CampaignTerms.of(flags, null, Set.of("ana", "bo"), err))
                .hasMessageContainingAll("no cost for 1 of the 2", "'bo'", "--default-cost");
        assertThatThrownBy(() -> CampaignTerms.of(flags, null, Set.of("cy"), err))
                .hasMessageContaining("--node-column");
        flags.defaultCost = BigDecimal.TEN;
        assertThat(CampaignTerms.of(flags, null, Set.of("ana", "bo"), err).costOf("bo"))
                .isEqualTo(10);
        assertThat(notes.toString(StandardCharsets.UTF_8)).contains("Left out 1 of the 2 names, such as 'Total'");
    }

    private NodeFile read(String text, String... arguments) throws IOException {
        CampaignFlags flags = flags(text, arguments);
        return NodeFile.read(
                flags.nodes,
                null,
                Arrays.asList(flags.nodeColumn, flags.costColumn, flags.valueColumn),
                flags.decimalMark);
    }

    private CampaignFlags flags(String text, String... arguments) throws IOException {
        CampaignFlags flags = CommandLine.populateCommand(new CampaignFlags(), arguments);
        flags.nodes = Files.writeString(folder.resolve("nodes.csv"), text);
        return flags;
    }
}
