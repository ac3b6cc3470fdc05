package org.temporalinfluence.acceptance;

import java.util.List;

/** What a plain greedy on 2 million RR sets reaches on a {@link PricedNetwork}, as forward simulation scores it. */
public record CampaignCase(
        RealNetwork network,
        double budget,
        double withCosts,
        double withValues,
        double withBoth,
        double target,
        int seedsForTarget) {
    public static final List<CampaignCase> ALL = List.of(
            new CampaignCase(RealNetwork.NET_HEPT, 100, 503.9, 4825.7, 5010.6, 1000, 53),
            new CampaignCase(RealNetwork.WIKI_VOTE, 200, 272.8, 3429.0, 9219.4, 700, 55),
            new CampaignCase(RealNetwork.EPINIONS, 500, 5018.9, 42_207, 26_223, 10_000, 30));

    /** The seeds that {@link #withValues} is for. */
    public static final int SEEDS = 50;

    public int mostSeedsForTarget() {
        return (int) (1.03 * seedsForTarget + 1);
    }
}
