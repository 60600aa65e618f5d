package org.spinwalk.backbone.links;

import java.util.Arrays;
import org.spinwalk.backbone.model.Numbers;

/**
 * How closely two amides' measurements of one carbon agree: a narrow Gaussian, and a wide one for the share that
 * strays. Deviations are in ppm.
 *
 * @param spacing of the grid that the shifts lie on; 0 when they lie on none
 */
public record Agreement(double narrow, double wide, double straying, double spacing) {
    /** Broad enough for any data, to make the first pass with. */
    public static final Agreement UNKNOWN = new Agreement(0.08, 0.25, 0.35, 0);

    private static final double LEAST_NARROW = 0.02;
    private static final double LEAST_WIDE = 0.12;
    private static final double LEAST_STRAYING = 0.05;
    private static final double PRIOR_WEIGHT = 3;
    /** A shift on a grid that strays does so by about this many steps. */
    private static final double STRAY_STEPS = 0.7;

    /** From a user's tolerance. */
    public static Agreement within(double tolerance) {
        return new Agreement(tolerance / 3, tolerance / 2, LEAST_STRAYING, 0);
    }

    /** Fits the two Gaussians to the differences between neighbours. */
    public static Agreement fit(double... differences) {
        Agreement fit = UNKNOWN;
        for (int round = 0; round < 30; round++) {
            double[] weight = {PRIOR_WEIGHT, PRIOR_WEIGHT};
            double[] squares = {PRIOR_WEIGHT * Math.pow(UNKNOWN.narrow / 2, 2), PRIOR_WEIGHT * Math.pow(UNKNOWN.wide, 2)
            };
            for (double difference : differences) {
                double narrow = (1 - fit.straying)
                        * Numbers.normal(difference, fit.narrow * fit.narrow)
                        / (fit.density(difference, 0) + Double.MIN_NORMAL);
                weight[0] += narrow;
                weight[1] += 1 - narrow;
                squares[0] += narrow * difference * difference;
                squares[1] += (1 - narrow) * difference * difference;
            }
            double narrow = Math.max(LEAST_NARROW, Math.sqrt(squares[0] / weight[0]));
            fit = new Agreement(
                    narrow,
                    Math.max(Math.max(LEAST_WIDE, 1.5 * narrow), Math.sqrt(squares[1] / weight[1])),
                    Math.max(LEAST_STRAYING, weight[1] / (weight[0] + weight[1])),
                    0);
        }
        return fit;
    }

    /**
     * The spacing of the grid that shifts lie on, judged by how often two are equal rather than merely close. Shifts
     * picked without interpolation match exactly by chance, which must not pass for precision.
     */
    public static double grid(double... shifts) {
        double[] sorted =
                Arrays.stream(shifts).filter(Double::isFinite).sorted().toArray();
        double reach = 2;
        long equal = 0;
        long close = 0;
        for (int index = 0; index < sorted.length; index++) {
            equal += Numbers.firstAtLeast(sorted, sorted[index] + 1e-4) - index - 1;
            close += Numbers.firstAtLeast(sorted, sorted[index] + reach) - index - 1;
        }
        return 2 * reach * equal / (close + 10);
    }

    /** No sharper than a grid of this spacing allows. */
    public Agreement onGrid(double step) {
        return new Agreement(narrow, Math.max(wide, STRAY_STEPS * step), straying, step);
    }

    /** The density of a difference between shifts whose blurs have this sum of squares. */
    public double density(double difference, double blurSquared) {
        double variance = narrow * narrow + blurSquared;
        // An exact match on a grid shows only that two shifts lie within one step.
        double blunted = spacing * spacing > 2 * Math.PI * variance ? Math.sqrt(2 * Math.PI * variance) / spacing : 1;
        return (1 - straying) * blunted * Numbers.normal(difference, variance)
                + straying * Numbers.normal(difference, wide * wide + blurSquared);
    }

    /** Three deviations of the whole mixture. */
    public double tolerance() {
        return 3 * Math.sqrt((1 - straying) * narrow * narrow + straying * wide * wide);
    }
}
