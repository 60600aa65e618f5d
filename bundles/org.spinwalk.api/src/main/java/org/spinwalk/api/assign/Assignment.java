package org.spinwalk.api.assign;

import java.util.List;
import java.util.Optional;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.ShiftList;
import org.spinwalk.api.placement.Proof;

/**
 * The result of a run.
 *
 * @param alternatives by residue, likeliest first
 * @param findings what was detected and corrected
 * @param proof from methods that have one
 */
public record Assignment(
        Sequence sequence,
        ShiftList shifts,
        List<Alternative> alternatives,
        List<Leftover> leftovers,
        List<Finding> findings,
        Optional<Proof> proof) {
    public Assignment {
        alternatives = List.copyOf(alternatives);
        leftovers = List.copyOf(leftovers);
        findings = List.copyOf(findings);
    }
}
