package org.temporalinfluence.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.temporalinfluence.acceptance.LoadedNetwork;
import org.temporalinfluence.acceptance.RealNetwork;
import org.temporalinfluence.diffusion.Diffusion;
import org.temporalinfluence.diffusion.Model;
import org.temporalinfluence.diffusion.Probability;
import org.temporalinfluence.diffusion.RepeatedContacts;
import org.temporalinfluence.diffusion.delay.Delay;
import org.temporalinfluence.reference.Contacts;
import org.temporalinfluence.reference.DelayedSimulator;
import org.temporalinfluence.reference.Estimate;
import org.temporalinfluence.reference.PlainDelay;

/** The experiment of Chen, Lu and Zhang on Epinions, and the same under LT, where the paper has none. */
record TimeCriticalPaper(Scoreboard scoreboard) {
    private static final int SEEDS = 50;
    private static final List<Integer> DEADLINES = List.of(5, 15);
    private static final double RELATIVE_ERROR = 0.003;

    /** A model, in Neo4j and in the plain simulator. */
    private record Trial(LoadedNetwork loaded, RealNetwork.Sliced sliced, Model model, DelayedSimulator simulator) {
        static Trial of(LoadedNetwork loaded, RealNetwork.Sliced sliced, Model model) {
            Contacts trusted = sliced.contacts().reversed();
            Diffusion diffusion = new Diffusion(model, new Probability.WeightedCascade(), RepeatedContacts.ONCE);
            return new Trial(
                    loaded,
                    sliced,
                    model,
                    new DelayedSimulator(trusted, diffusion, PlainDelay.of(trusted, Delay.DEFAULT, null)));
        }

        double spread(String algorithm, int chosenFor, int scoredBy) {
            List<Integer> seeds = sliced.numbersOf(LoadedNetwork.seedNames(loaded.stats(
                    "timeCritical",
                    Map.of(
                            "seedSetSize",
                            SEEDS,
                            "deadline",
                            chosenFor,
                            "algorithm",
                            algorithm,
                            "model",
                            model.name()))));
            return Estimate.toWithin(RELATIVE_ERROR, () -> simulator.run(seeds, scoredBy));
        }

        double spread(String algorithm, int deadline) {
            return spread(algorithm, deadline, deadline);
        }
    }

    void run() throws IOException {
        for (RealNetwork network : scoreboard.present(RealNetwork.EPINIONS)) {
            try (LoadedNetwork loaded = new LoadedNetwork(network)) {
                loaded.project(Map.of("orientation", "REVERSE"));
                RealNetwork.Sliced sliced = network.byDay();
                compareWithMia(Trial.of(loaded, sliced, Model.IC));
                compareUnderLt(Trial.of(loaded, sliced, Model.LT));
            }
        }
    }

    private void compareWithMia(Trial trial) {
        Table.head("Deadline on EPINIONS", "`MIA_M` chooses for", "`MIA_M`", "`MIA`", "Lead");
        for (int deadline : DEADLINES) {
            double blind = trial.spread("MIA", deadline);
            for (int chosenFor : DEADLINES.subList(DEADLINES.indexOf(deadline), DEADLINES.size())) {
                double timed = trial.spread("MIA_M", chosenFor, deadline);
                Table.row(
                        "%d | %d | %,.0f | %,.0f | %.1f%%",
                        deadline, chosenFor, timed, blind, Table.lead(timed, blind));
                scoreboard.atLeast("`MIA_M` for " + chosenFor + " against `MIA` by " + deadline, timed, blind);
            }
        }
    }

    private static void compareUnderLt(Trial trial) {
        Table.head("Deadline under LT", "`LDAG_M`", "`RIS`", "`DEGREE`");
        for (int deadline : DEADLINES) {
            Table.row(
                    "%d | %,.0f | %,.0f | %,.0f",
                    deadline,
                    trial.spread("LDAG_M", deadline),
                    trial.spread("RIS", deadline),
                    trial.spread("DEGREE", deadline));
        }
    }
}
