package org.spinwalk.backbone.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spinwalk.api.data.Spin;
import org.spinwalk.api.data.SpinSystem;

/**
 * A spin system before placement: an H and N position, and the rival readings of its carbons.
 *
 * @param h in ppm; NaN for a row of a table that has none, such as a proline's
 * @param readings the likeliest first
 * @param noise the score of its peaks all being false; negative infinity for a row of a table
 */
public record Amide(String name, double h, double n, List<Reading> readings, double noise) {
    private static final double SAME_CARBON = 0.2;

    /** Whether it comes from peaks. */
    public boolean picked() {
        return noise > Double.NEGATIVE_INFINITY;
    }

    /** How many of its carbons the other has too, less how many the other lacks; 0 when the other has none. */
    public int carbonsInCommon(Amide other) {
        double[] theirs = Arrays.stream(other.readings.get(0).ppm())
                .filter(Double::isFinite)
                .toArray();
        return theirs.length == 0
                ? 0
                : Arrays.stream(readings.get(0).ppm())
                        .filter(Double::isFinite)
                        .mapToInt(mine ->
                                Arrays.stream(theirs).anyMatch(ppm -> Math.abs(mine - ppm) < SAME_CARBON) ? 1 : -1)
                        .sum();
    }

    public SpinSystem as(Reading reading) {
        Map<Spin, Double> shifts = new HashMap<>(Map.of(Spin.H, h, Spin.N, n));
        for (int slot = 0; slot < Slot.COUNT; slot++) {
            shifts.put(Slot.spin(slot), reading.ppm()[slot]);
        }
        shifts.values().removeIf(ppm -> ppm.isNaN());
        return new SpinSystem(name, shifts);
    }
}
