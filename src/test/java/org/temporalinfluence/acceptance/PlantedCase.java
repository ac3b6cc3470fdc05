package org.temporalinfluence.acceptance;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.Jobs;
import org.temporalinfluence.reference.PlantedCascades;
import org.temporalinfluence.reference.RandomCases;
import org.temporalinfluence.reference.Solvers;
import org.temporalinfluence.solver.Accuracy;
import org.temporalinfluence.solver.Selection;

/** Known probabilities and delays on email-Eu's pairs, and a Neo4j that is told only the log that they bring about. */
public final class PlantedCase implements AutoCloseable {
    public static final double USUAL_BASE = 0.004;
    public static final int USUAL_ITEMS = 3000;
    public static final List<Integer> DEADLINES = List.of(2, 5, 10, 30);

    private static final int INITIATORS = 5;
    private static final int SEEDS = 20;
    private static final double SIMULATOR_ERROR = 0.003;

    private final PlantedCascades planted;
    private final LoadedLog neo4j;

    /** Each arc's meeting probability is drawn evenly from 0.1 to 0.5. */
    public PlantedCase(double base, int items, long draw) throws IOException {
        Random random = new Random(draw);
        planted = PlantedCascades.withFactors(
                RealNetwork.EMAIL_EU.byDay().contacts(), base, () -> random.nextDouble(0.1, 0.5), random);
        neo4j = new LoadedLog(planted.truth());
        neo4j.use(planted.log(items, INITIATORS, random), "NATURAL", Map.of("step", 1));
    }

    /** The true spread of the seeds chosen under this rule, over that of seeds chosen on the truth. */
    public double shareOfTheBest(String probability) {
        Diffusion truth =
                new Diffusion(Model.IC, new Probability.FromProperty(Contacts.PROPERTY), RepeatedContacts.ONCE);
        List<Integer> best = RandomCases.nodesOf(Jobs.run(
                2,
                job -> Solvers.spread(truth, Accuracy.DEFAULT)
                        .solve(planted.truth().graph(), Selection.of(SEEDS), job)));
        List<Integer> chosen = LoadedLog.seedsIn(
                neo4j.row("spread.stats", Map.of("seedSetSize", SEEDS, "propagationProbability", probability)));
        return RealNetwork.simulatedSpread(planted.truth(), chosen, truth, SIMULATOR_ERROR)
                / RealNetwork.simulatedSpread(planted.truth(), best, truth, SIMULATOR_ERROR);
    }

    /** What {@code timeCritical} reports for the seeds that it chooses, over what they truly reach by then. */
    public double reportedOverTrueBy(int deadline) {
        Map<String, Object> row = neo4j.row(
                "timeCritical.stats",
                Map.of(
                        "seedSetSize",
                        SEEDS,
                        "deadline",
                        deadline,
                        "propagationProbability",
                        "LEARNED",
                        "meetingProbability",
                        "LEARNED"));
        return (double) row.get("totalSpread") / planted.spreadBy(deadline, LoadedLog.seedsIn(row));
    }

    @Override
    public void close() {
        neo4j.close();
    }
}
