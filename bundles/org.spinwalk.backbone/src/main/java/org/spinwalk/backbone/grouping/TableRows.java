package org.spinwalk.backbone.grouping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.spinwalk.api.data.Spin;
import org.spinwalk.api.data.SpinSystem;
import org.spinwalk.api.data.SpinSystemTable;
import org.spinwalk.backbone.model.Amide;
import org.spinwalk.backbone.model.Amides;
import org.spinwalk.backbone.model.Reading;
import org.spinwalk.backbone.model.Slot;

/** Turns the rows of a spin-system table into amides with one reading each. */
public final class TableRows {
    /** Even in a complete table, a residue other than glycine may lack its CB. */
    private static final double LEAST_MISSING = 0.02;

    private TableRows() {}

    /** Sorted by their shifts, so that the order of the rows has no effect. */
    public static Amides amides(SpinSystemTable table, double glycineShare) {
        List<SpinSystem> rows = table.systems().stream()
                .sorted(Comparator.comparing((SpinSystem row) -> row.shifts().toString())
                        .thenComparing(SpinSystem::name))
                .toList();
        double[] missing = new double[Slot.COUNT];
        for (int slot = 0; slot < Slot.COUNT; slot++) {
            Spin spin = Slot.spin(slot);
            double share = (double) rows.stream()
                            .filter(row -> !row.shifts().containsKey(spin))
                            .count()
                    / rows.size();
            missing[slot] = Math.max(
                    LEAST_MISSING,
                    Slot.atom(slot) == Slot.CB && share < 1 ? (share - glycineShare) / (1 - glycineShare) : share);
        }
        return new Amides(rows.stream().map(row -> amide(row, missing)).toList(), peak -> 0);
    }

    private static Amide amide(SpinSystem row, double... missing) {
        double[] ppm = new double[Slot.COUNT];
        double[] absence = new double[Slot.COUNT];
        Arrays.setAll(ppm, slot -> row.ppm(Slot.spin(slot)));
        Arrays.setAll(absence, slot -> Double.isNaN(ppm[slot]) ? -Math.log(missing[slot]) : 0);
        return new Amide(
                row.name(),
                row.ppm(Spin.H),
                row.ppm(Spin.N),
                List.of(new Reading(ppm, new double[Slot.COUNT], absence, 0, 0, List.of())),
                Double.NEGATIVE_INFINITY);
    }
}
