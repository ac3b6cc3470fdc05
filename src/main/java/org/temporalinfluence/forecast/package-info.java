/**
 * Forecasts the links of the next snapshot from the earlier ones. The problem is from Zhang et al., <i>Maximizing
 * influence via link prediction in evolving networks</i>. Start at {@link Forecaster}.
 *
 * <p>{@link ForecastSize} counts what a forecast will take, {@link History} indexes the past, and a
 * {@link LinkPredictor} turns it into a {@link Forecast}. Each {@link Predictor} is one of those:
 *
 * <ul>
 *   <li>{@code LEARNED} is {@link TrainedLinks} on {@link PairFeatures}, with {@link BlendedActivity}.
 *   <li>{@code SEAL} is {@link TrainedLinks} on {@link EnclosingSubgraphs}.
 *   <li>{@code RECENCY} is {@link RecentLinks}, with {@link RecentActivity}.
 *   <li>{@code LAST_SNAPSHOT} repeats the latest snapshot.
 * </ul>
 *
 * <p>A pair is an ordered pair of nodes that has an arc in some snapshot, and a tie joins two nodes that have a pair in
 * either direction. A link is an ordered pair in a forecast. A node's activity is its totals in one snapshot. A step is
 * one snapshot, taken as the truth to be forecast from those before it.
 *
 * <p>Nothing from a snapshot or later ones reaches the features for it: all figures are read through a
 * {@link Series.Cursor}, which stops at that cut-off. Results do not depend on the number of threads. No reported bound
 * depends on a constant here, as the solver's bounds hold for the forecast, whatever its quality.
 */
@NullMarked
package org.temporalinfluence.forecast;

import org.jspecify.annotations.NullMarked;
