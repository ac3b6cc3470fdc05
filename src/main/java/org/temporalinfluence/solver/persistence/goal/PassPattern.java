package org.temporalinfluence.solver.persistence.goal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.temporalinfluence.solver.persistence.DurationRule;

/**
 * Which snapshots pass, and the persistence that follows, kept up to date under small changes. A window is
 * <em>good</em> if at least {@code minDuration} of its snapshots pass, and a snapshot <em>counts</em> if a good window
 * holds it.
 *
 * <p>Building a pattern is linear in the snapshots. A change visits only the windows that hold its snapshot, and the
 * snapshots of each that turns good or bad. So trying a node costs its own snapshots and not all of them.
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

    /** Whether the snapshot passes and counts. If spreads only fall, no other snapshot can affect the persistence. */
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
