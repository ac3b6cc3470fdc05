package org.temporalinfluence.launcher.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReachPictureTest {
    @Test
    void aNodeHangsOnItsViaEvenIfThatIsLessLikely() {
        String picture = pictureOf(
                List.of("<seed>"),
                List.of(
                        new Findings.ReachedNode("<seed>", 1, null),
                        new Findings.ReachedNode("far", 0.6, "near"),
                        new Findings.ReachedNode("circle", 0.5, "loop"),
                        new Findings.ReachedNode("loop", 0.5, "circle"),
                        new Findings.ReachedNode("near", 0.4, "<seed>")));

        assertThat(picture)
                .contains("far 60%", "near 40%", "&lt;seed&gt;", "the 2 nodes")
                .doesNotContain("<seed>", "loop");
        assertThat(picture.split("<path", -1)).hasSize(3);
    }

    @Test
    void aLargeCascadeIsCutToWhatCanBeRead() {
        List<String> seeds = IntStream.range(0, 30).mapToObj(i -> "s" + i).toList();
        List<Findings.ReachedNode> reached = IntStream.range(0, 900)
                .mapToObj(i -> new Findings.ReachedNode("n" + i, 0.5, "s" + i % 30))
                .toList();

        assertThat(pictureOf(seeds, reached))
                .contains("The first 10 seeds", "the 40 nodes")
                .doesNotContain("s10");
    }

    private static String pictureOf(List<String> seeds, List<Findings.ReachedNode> reached) {
        return ReachPicture.figure(new Findings(seeds, List.of(), null, "", List.of(), reached, ""));
    }
}
