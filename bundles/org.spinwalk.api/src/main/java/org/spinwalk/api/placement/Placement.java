package org.spinwalk.api.placement;

import java.util.List;
import java.util.Optional;

/**
 * A placer's answer.
 *
 * @param chosen for each residue a candidate, or {@link PlacementProblem#NOTHING}; no system twice
 * @param chances for each residue the candidates worth a mention, likeliest first; what they lack of 1 is the chance
 *     that it is empty
 * @param proof from methods that have one
 */
public record Placement(List<Integer> chosen, List<List<Chance>> chances, Optional<Proof> proof) {
    public Placement {
        chosen = List.copyOf(chosen);
        chances = chances.stream().map(List::copyOf).toList();
    }
}
