package org.spinwalk.api.data;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Resonances that belong together.
 *
 * @param name unique among the spin systems of a table or a run
 * @param shifts in ppm; sorted by spin
 */
public record SpinSystem(String name, Map<Spin, Double> shifts) {
    public SpinSystem {
        shifts = Collections.unmodifiableMap(new TreeMap<>(shifts));
    }

    /** The shift of a spin, or NaN when it was not seen. */
    public double ppm(Spin spin) {
        return shifts.getOrDefault(spin, Double.NaN);
    }
}
