package org.spinwalk.api.data;

import java.util.List;

/**
 * One of the peaks that an experiment gives for a residue.
 *
 * @param spins the atom on each axis; an amide-detected experiment starts with H and N
 * @param height its usual height and sign, relative to the experiment's other peaks
 */
public record ExpectedPeak(List<Spin> spins, double height) {
    public ExpectedPeak {
        spins = List.copyOf(spins);
    }

    public List<Nucleus> nuclei() {
        return spins.stream().map(Spin::nucleus).toList();
    }
}
