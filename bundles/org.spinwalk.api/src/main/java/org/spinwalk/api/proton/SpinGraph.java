package org.spinwalk.api.proton;

import java.util.List;
import org.spinwalk.api.data.Edge;

/**
 * Protons that are coupled to each other.
 *
 * @param shifts in ppm
 * @param couplings between indices of shifts
 * @param evidence in words, why its peaks were put together
 */
public record SpinGraph(String name, List<Double> shifts, List<Edge> couplings, List<String> evidence) {
    public SpinGraph {
        shifts = List.copyOf(shifts);
        couplings = List.copyOf(couplings);
        evidence = List.copyOf(evidence);
    }
}
