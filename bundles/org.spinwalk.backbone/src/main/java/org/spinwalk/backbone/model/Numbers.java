package org.spinwalk.backbone.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Small pieces of robust statistics. */
public final class Numbers {

    private Numbers() {}

    /** The density of Student's t with four degrees of freedom: a bell whose tails forgive a stray measurement. */
    public static double tailed(double deviation, double scale) {
        double base = 1 + deviation * deviation / (4 * scale * scale);
        return 0.375 / (scale * base * base * Math.sqrt(base));
    }

    public static double logTailed(double deviation, double scale) {
        return Math.log(tailed(deviation, scale));
    }

    /** How much a deviation counts when the centre and scale of {@link #tailed} are fitted. */
    public static double influence(double deviation, double scale) {
        return 5 / (4 + deviation * deviation / (scale * scale));
    }

    public static double normal(double deviation, double variance) {
        return Math.exp(-deviation * deviation / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
    }

    /** The median, or the fallback when there are no values. */
    public static double median(DoubleStream values, double fallback) {
        double[] all = values.toArray();
        return all.length == 0 ? fallback : StatUtils.percentile(all, 50);
    }

    /** The deviation of values around zero, judged by the median of their sizes. */
    public static double spread(DoubleStream values, double fallback) {
        return 1.4826 * median(values.map(Math::abs), fallback / 1.4826);
    }

    public static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    /** The value from a grid around zero at which a function is highest; the nearest to zero of equals. */
    public static double best(DoubleUnaryOperator function, double reach, double step) {
        double best = 0;
        double highest = function.applyAsDouble(0);
        for (int index = 1; index * step <= reach; index++) {
            for (double value : new double[] {index * step, -index * step}) {
                double height = function.applyAsDouble(value);
                if (height > highest) {
                    highest = height;
                    best = value;
                }
            }
        }
        return best;
    }

    /** The first index at which a sorted array is not below a value. */
    public static int firstAtLeast(double[] sorted, double value) {
        int index = Arrays.binarySearch(sorted, value);
        if (index < 0) {
            return -index - 1;
        }
        while (index > 0 && sorted[index - 1] >= value) {
            index--;
        }
        return index;
    }
}
