package org.temporalinfluence.objective;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some seeds beside the required ones.
 *
 * @param spread that of all seeds together, on the samples that chose them
 * @param cost that of the picks alone
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Picks(int[] nodes, double spread, double cost) {
    /** With these further picks in front, whose spread is counted already. */
    public Picks after(int[] earlier, NodeWeights costs) {
        int[] all =
                IntStream.concat(Arrays.stream(earlier), Arrays.stream(nodes)).toArray();
        return new Picks(all, spread, costs.sumOf(all));
    }
}
