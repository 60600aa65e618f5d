package org.spinwalk.api.placement;

import java.util.List;

/**
 * Evidence that several spin systems lay claim to, such as a peak between two amides.
 *
 * @param candidates those that use it
 * @param cost what a placement loses for each of them that it holds beyond the first; positive and finite
 */
public record Overlap(List<Integer> candidates, double cost) {
    public Overlap {
        candidates = List.copyOf(candidates);
        if (cost <= 0 || !Double.isFinite(cost)) {
            throw new IllegalArgumentException("the cost must be positive and finite");
        }
    }
}
