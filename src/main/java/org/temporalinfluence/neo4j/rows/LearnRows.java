package org.temporalinfluence.neo4j.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.temporalinfluence.learning.LearnedArcs;
import org.temporalinfluence.learning.Scorecard;
import org.temporalinfluence.learning.tries.AdoptionLog;

/** The rows of the {@code influence.learn} procedures. */
public final class LearnRows {
    private static final String CAVEAT = "A log shows who follows whom in time. It cannot tell influence from shared"
            + " taste or a common cause, so seeds may cause fewer adoptions than predicted. Only an experiment can tell.";

    private LearnRows() {}

    /** A row of {@code stream}. */
    public record Arc(
            Node source,
            Node target,
            double probability,
            long tries,
            @Nullable Double meanDelay,
            List<String> warnings) {}

    /** The row of {@code stats}. */
    public record Fit(
            long itemCount,
            long adoptionCount,
            long explainedAdoptions,
            double meanProbability,
            @Nullable Map<String, Object> validation,
            String caveat,
            long computeMillis,
            List<String> warnings,
            Map<String, Object> configuration) {}

    public static Fit fit(
            AdoptionLog log,
            LearnedArcs learned,
            long computeMillis,
            List<String> warnings,
            Map<String, Object> configuration) {
        Scorecard scorecard = learned.scorecard();
        return new Fit(
                log.itemCount(),
                log.adoptionCount(),
                learned.followerCount(),
                learned.meanProbability(),
                scorecard == null ? null : validation(scorecard),
                CAVEAT,
                computeMillis,
                warnings,
                configuration);
    }

    private static Map<String, Object> validation(Scorecard scorecard) {
        Map<String, Object> constant = marks(scorecard.bestConstant(), scorecard);
        constant.put("probability", scorecard.constant());
        return Map.of(
                "learned", marks(scorecard.learned(), scorecard),
                "weightedCascade", marks(scorecard.weightedCascade(), scorecard),
                "bestConstant", constant);
    }

    private static Map<String, Object> marks(Scorecard.Marks marks, Scorecard scorecard) {
        return new HashMap<>(Map.of(
                "averagePrecision", marks.averagePrecision(),
                "predictedFollowers", marks.predictedFollowers(),
                "trueFollowers", scorecard.trueFollowers()));
    }
}
