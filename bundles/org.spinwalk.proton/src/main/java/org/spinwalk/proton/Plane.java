package org.spinwalk.proton;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinwalk.api.data.Experiment;

/** The cross peaks of one kind of experiment, to be looked up by either shift. */
final class Plane {
    /** Amide and ring protons lie above this, in ppm, and nearly all others below. */
    static final double AMIDE_ABOVE = 5.8;

    /** A peak is looked for this many deviations away. */
    private static final double REACH = 3.5;

    private static final double CROWD_REACH = 0.15;
    /** A region with this share of the peaks counts as fully picked. */
    private static final double FULLY_PICKED = 0.15;

    final Experiment.Transfer transfer;
    final List<Cross> peaks;
    /** Of a peak that has no mirror image. */
    final double deviation;

    /** Every peak twice, sorted by one of its shifts. */
    private final double[] shifts;

    private final double[] partners;
    private final double amideCoverage;
    private final double aliphaticCoverage;
    private final Cross[] byShift;
    private final Map<Cross, double[]> standing = new IdentityHashMap<>();

    Plane(Experiment.Transfer transfer, List<Cross> peaks) {
        this.transfer = transfer;
        this.peaks = peaks;
        deviation = peaks.stream().mapToDouble(Cross::deviation).max().orElse(1);
        record End(double ppm, Cross peak) {}
        List<End> ends = peaks.stream()
                .flatMap(peak -> Stream.of(new End(peak.high(), peak), new End(peak.low(), peak)))
                .sorted(Comparator.comparingDouble(End::ppm))
                .toList();
        shifts = ends.stream().mapToDouble(End::ppm).toArray();
        partners =
                ends.stream().mapToDouble(end -> end.peak().partner(end.ppm())).toArray();
        byShift = ends.stream().map(End::peak).toArray(Cross[]::new);
        long amides = peaks.stream().filter(peak -> peak.high() > AMIDE_ABOVE).count();
        amideCoverage = Math.min(1, (amides + 1) / (FULLY_PICKED * peaks.size() + 1));
        aliphaticCoverage = Math.min(1, (peaks.size() - amides + 1) / (FULLY_PICKED * peaks.size() + 1));
        double[] heights = peaks.stream()
                .mapToDouble(Cross::height)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        for (Cross peak : peaks) {
            standing.put(peak, new double[] {rank(heights, peak.height()), crowding(peak)});
        }
    }

    /** How fully the region of a peak was picked, from 0 to 1: many people pick only along the amides. */
    double coverage(double high) {
        return high > AMIDE_ABOVE ? amideCoverage : aliphaticCoverage;
    }

    /** The share of sorted values that are below one; NaN for NaN. */
    static double rank(double[] sorted, double value) {
        return Double.isNaN(value) || sorted.length == 0
                ? Double.NaN
                : (firstAtLeast(sorted, value) + 0.5) / sorted.length;
    }

    /** The share of the plane's peaks that are weaker; NaN when heights are unknown. */
    double rank(Cross peak) {
        return standing.get(peak)[0];
    }

    /** The chance that two unrelated shifts near this peak's would meet a peak. */
    double chance(Cross peak) {
        return standing.get(peak)[1];
    }

    /** The peaks that have one shift near this one. */
    List<Cross> line(double ppm) {
        return Arrays.asList(byShift)
                .subList(firstAtLeast(shifts, ppm - 2.5 * deviation), firstAtLeast(shifts, ppm + 2.5 * deviation));
    }

    /** The peak nearest to two shifts, or null when none is within reach. */
    Cross at(double one, double other) {
        Cross best = null;
        double reach = REACH * deviation;
        for (int index = firstAtLeast(shifts, one - reach);
                index < shifts.length && shifts[index] < one + reach;
                index++) {
            if (Math.abs(partners[index] - other) < reach
                    && (best == null || byShift[index].closeness(one, other) > best.closeness(one, other))) {
                best = byShift[index];
            }
        }
        return best;
    }

    private double crowding(Cross peak) {
        int count = 0;
        for (int index = firstAtLeast(shifts, peak.high() - CROWD_REACH);
                index < shifts.length && shifts[index] < peak.high() + CROWD_REACH;
                index++) {
            count += Math.abs(partners[index] - peak.low()) < CROWD_REACH ? 1 : 0;
        }
        return count / (4 * CROWD_REACH * CROWD_REACH) * 2 * Math.PI * peak.deviation() * peak.deviation();
    }

    private static int firstAtLeast(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
