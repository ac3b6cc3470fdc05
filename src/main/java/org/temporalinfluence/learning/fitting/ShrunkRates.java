package org.temporalinfluence.learning.fitting;

import java.util.Arrays;
import org.temporalinfluence.diffusion.network.Network;
import org.temporalinfluence.learning.tries.TriedArcs;

/**
 * A rate from 0 to 1 for each arc: its successes over its trials, with so many trials added at the rate of its {@link
 * FactorPrior} as the {@link Shrinkage} says. That is the mean of a beta posterior.
 */
public final class ShrunkRates {
    public static final int BYTES_PER_ARC = Trials.BYTES_EACH + Double.BYTES;

    /** Guarantee: no failure is impossible, so every logarithm is finite. */
    private static final double HIGHEST_PRIOR = 1 - 1e-9;

    /** Tuning: enough for the factors to follow a change of shrinkage. */
    private static final int ROUNDS_TO_RESHRINK = 2;

    // Two further sums, behind the tally of the classes.
    private static final int SUCCESSES = ClassFactors.TALLY_LENGTH;
    private static final int MOVED = SUCCESSES + 1;

    final Trials ofArcs;
    public final double[] rates;
    public final FactorPrior prior;
    private Shrinkage shrinkage;
    private final Trials ofNodes;

    ShrunkRates(TriedArcs arcs, byte[] eagerness, double firstRate, Shrinkage shrinkage) {
        this(new Trials(arcs.network.arcCount()), FactorPrior.of(arcs, eagerness, firstRate), shrinkage);
        Arrays.fill(rates, Math.min(HIGHEST_PRIOR, firstRate));
    }

    private ShrunkRates(Trials ofArcs, FactorPrior prior, Shrinkage shrinkage) {
        this.ofArcs = ofArcs;
        this.prior = prior;
        this.shrinkage = shrinkage;
        rates = new double[prior.arcs().network.arcCount()];
        ofNodes = new Trials(prior.arcs().network.nodeCount());
    }

    /** The mean rate over all trials. */
    public double overall() {
        double successes = 0;
        double trials = 0;
        for (int arc = 0; arc < rates.length; arc++) {
            successes += ofArcs.trials(arc) * rates[arc];
            trials += ofArcs.trials(arc);
        }
        return successes / trials;
    }

    /** From the next round on. */
    void shrinkBy(Shrinkage other) {
        shrinkage = other;
    }

    /** The rates that the same trials give under another shrinkage. */
    double[] ratesUnder(Shrinkage other) {
        ShrunkRates reshrunk = new ShrunkRates(ofArcs, prior.copy(), other);
        for (int round = 1; round < ROUNDS_TO_RESHRINK; round++) {
            reshrunk.prior.refitNodes(ofArcs, other, ofNodes);
        }
        reshrunk.refit();
        return reshrunk.rates;
    }

    /**
     * Follows the trials by one round. Returns the share of the successes that the new rates expect on other arcs. Where an
     * arc has many successes, its rate can be known more exactly, and the share counts for that much more.
     */
    double refit() {
        prior.refitNodes(ofArcs, shrinkage, ofNodes);
        Network network = prior.arcs().network;
        double added = shrinkage.ofArcs();
        double[] sums = prior.arcs().byTarget.sums(MOVED + 1, (own, range, first, end) -> {
            for (int target = first; target < end; target++) {
                for (int arc = network.firstInArc(target); arc < network.firstInArc(target + 1); arc++) {
                    double usual = Math.min(HIGHEST_PRIOR, prior.of(arc, network.source(arc), target));
                    double successes = ofArcs.successes(arc);
                    double trials = ofArcs.trials(arc);
                    double weight = Trials.weight(trials * usual, added);
                    double rate = Math.min(HIGHEST_PRIOR, weight * usual * (1 + successes / added));
                    prior.strengths().tally(own, arc, weight * successes, weight * trials * usual);
                    own[SUCCESSES] += successes;
                    own[MOVED] += trials * Math.abs(rate - rates[arc]);
                    rates[arc] = rate;
                }
            }
        });
        prior.strengths().refit(sums, added);
        double successes = Math.max(1, sums[SUCCESSES]);
        return sums[MOVED] / successes * Math.sqrt(Math.max(1, successes / rates.length));
    }
}
