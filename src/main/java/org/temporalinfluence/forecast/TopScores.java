package org.temporalinfluence.forecast;

/** Keeps the few items with the highest positive scores, best first. Of two that tie, the one offered first leads. */
final class TopScores {
    private final int[] items;
    private final double[] scores;
    private int size;

    TopScores(int most) {
        items = new int[most];
        scores = new double[most];
    }

    void offer(int item, double score) {
        if (score > (size == items.length ? scores[size - 1] : 0)) {
            int position = size == items.length ? size - 1 : size++;
            for (; position > 0 && scores[position - 1] < score; position--) {
                items[position] = items[position - 1];
                scores[position] = scores[position - 1];
            }
            items[position] = item;
            scores[position] = score;
        }
    }

    int size() {
        return size;
    }

    int get(int rank) {
        return items[rank];
    }

    void clear() {
        size = 0;
    }
}
