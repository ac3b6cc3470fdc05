package org.temporalinfluence.solver.persistence.goal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.solver.persistence.DurationRule;

/**
 * The persistence of a pattern of passing snapshots, and of small changes to it. A change costs the windows around it,
 * so that trying a node costs its own snapshots and not all of them.
 */
public final class PassPattern {
    private final DurationRule rule;
    private final boolean[] passes;
    private final int[] passingInWindow;
    private final int[] goodWindowsOver;
    private final IntArrayList flipped = new IntArrayList();
    private int persistence;

    public PassPattern(DurationRule rule, boolean[] passes) {
        this.rule = rule;
        this.passes = passes.clone();
        passingInWindow = new int[Math.max(0, passes.length - rule.window() + 1)];
        goodWindowsOver = new int[passes.length];
        int passing = 0;
        for (int last = 0; last < passes.length; last++) {
            passing += passes[last] ? 1 : 0;
            int first = last - rule.window() + 1;
            if (first >= 0) {
                passingInWindow[first] = passing;
                passing -= passes[first] ? 1 : 0;
            }
        }
        int good = 0;
        for (int snapshot = 0; snapshot < passes.length; snapshot++) {
            good += (isGoodWindow(snapshot) ? 1 : 0) - (isGoodWindow(snapshot - rule.window()) ? 1 : 0);
            goodWindowsOver[snapshot] = good;
            persistence += good > 0 ? 1 : 0;
        }
    }

    public int persistence() {
        return persistence;
    }

    public boolean counts(int snapshot) {
        return goodWindowsOver[snapshot] > 0;
    }

    /** Whether the snapshot passes and lies in a window that counts. No other can be needed by fewer or weaker seeds. */
    public boolean contributes(int snapshot) {
        return passes[snapshot] && counts(snapshot);
    }

    public void set(int snapshot, boolean pass) {
        if (passes[snapshot] != pass) {
            flip(snapshot);
        }
    }

    /** Changes the pattern until the next {@link #persistenceThenUndo}. */
    public void suppose(int snapshot, boolean pass) {
        if (passes[snapshot] != pass) {
            flip(snapshot);
            flipped.add(snapshot);
        }
    }

    public int persistenceThenUndo() {
        int supposed = persistence;
        while (!flipped.isEmpty()) {
            flip(flipped.popInt());
        }
        return supposed;
    }

    private boolean isGoodWindow(int first) {
        return first >= 0 && first < passingInWindow.length && passingInWindow[first] >= rule.minDuration();
    }

    private void flip(int snapshot) {
        passes[snapshot] = !passes[snapshot];
        int change = passes[snapshot] ? 1 : -1;
        int lastWindow = Math.min(snapshot, passingInWindow.length - 1);
        for (int first = Math.max(0, snapshot - rule.window() + 1); first <= lastWindow; first++) {
            boolean wasGood = isGoodWindow(first);
            passingInWindow[first] += change;
            if (wasGood != isGoodWindow(first)) {
                for (int inside = first; inside < first + rule.window(); inside++) {
                    persistence -= counts(inside) ? 1 : 0;
                    goodWindowsOver[inside] += change;
                    persistence += counts(inside) ? 1 : 0;
                }
            }
        }
    }
}
