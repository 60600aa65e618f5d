package org.spinwalk.proton;

/**
 * A cross peak, with its mirror image across the diagonal if it has one.
 *
 * @param high the greater of its two shifts
 * @param deviation of each shift, in ppm
 * @param height without the sign; NaN when unknown
 */
record Cross(double high, double low, double deviation, double height, String source, int line) {
    /** From 1 for a peak exactly at two shifts down to 0, with heavy tails. */
    double closeness(double one, double other) {
        double first = Math.max(one, other) - high;
        double second = Math.min(one, other) - low;
        double base = 1 + (first * first + second * second) / (6 * deviation * deviation);
        return 1 / (base * base * base * base);
    }

    /** Its shift that is further from the given one. */
    double partner(double ppm) {
        return Math.abs(high - ppm) < Math.abs(low - ppm) ? low : high;
    }
}
