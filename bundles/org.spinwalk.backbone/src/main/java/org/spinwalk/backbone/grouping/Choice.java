package org.spinwalk.backbone.grouping;

import java.util.ArrayList;
import java.util.List;
import org.spinwalk.api.assign.PeakUse;
import org.spinwalk.backbone.model.Claim;
import org.spinwalk.backbone.model.Reading;
import org.spinwalk.backbone.model.Slot;

/**
 * A line for each {@link Slot} of a strip, the amide's included.
 *
 * @param typing the log density of its carbons for a random residue
 * @param faint the chance that the amide is so faint that it loses many peaks at once
 */
record Choice(Line[] lines, double typing, double faint) {
    /** The missing peaks of a faint amide count only this much against it. */
    private static final double WEAK_MISSES = 0.4;

    /** The log likelihood ratio of the peaks, leaving out how well the shifts suit a residue. */
    double score() {
        double gain = 0;
        for (Line line : lines) {
            gain += line.gain();
        }
        return gain + together(misses());
    }

    List<Pick> picks() {
        List<Pick> picks = new ArrayList<>();
        for (Line line : lines) {
            for (Pick pick : line.picks()) {
                if (pick != null) {
                    picks.add(pick);
                }
            }
        }
        return picks;
    }

    /** Whether a list has good reason to lack a peak: it is glycine's CB, or lies under the own residue's peak. */
    boolean excused(int slot, int list, PeakModel model) {
        if (slot == Slot.AMIDE) {
            return false;
        }
        if (lines[slot].absent()) {
            return Slot.atom(slot) == Slot.CB
                    && TruePeaks.signClass(slot - 1, model.standard(slot - 1, lines[slot - 1].ppm()))
                            == TruePeaks.GLYCINE_CA;
        }
        return slot >= Slot.PREVIOUS
                && lines[Slot.atom(slot)].picks()[list] != null
                && LineSearch.merging(slot, lines[slot].ppm() - lines[Slot.atom(slot)].ppm()) > 0.5;
    }

    Reading reading(List<PickedList> lists, double extraScore) {
        double[] ppm = new double[Slot.COUNT];
        double[] blur = new double[Slot.COUNT];
        double[] absence = new double[Slot.COUNT];
        double misses = misses();
        List<Claim> claims = new ArrayList<>();
        for (int slot = 0; slot < lines.length; slot++) {
            Line line = lines[slot];
            if (slot < Slot.COUNT) {
                ppm[slot] = line.ppm();
                blur[slot] = line.blur();
                absence[slot] = line.absent() ? together(misses - line.misses()) - together(misses) : 0;
            }
            for (Pick pick : line.picks()) {
                if (pick != null) {
                    claims.add(new Claim(
                            pick.id(),
                            new PeakUse(
                                    lists.get(pick.list()).list().source(),
                                    pick.point().line(),
                                    Slot.spin(slot))));
                }
            }
        }
        return new Reading(ppm, blur, absence, score() + extraScore, 0, claims);
    }

    private double misses() {
        double misses = 0;
        for (Line line : lines) {
            misses += line.misses();
        }
        return misses;
    }

    private double together(double misses) {
        return WEAK_MISSES * misses + Math.log((1 - faint) * Math.exp((1 - WEAK_MISSES) * misses) + faint);
    }
}
