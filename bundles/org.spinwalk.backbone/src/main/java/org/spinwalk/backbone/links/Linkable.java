package org.spinwalk.backbone.links;

import org.spinwalk.backbone.model.Reading;
import org.spinwalk.backbone.model.Slot;

/**
 * A reading as one candidate of a placement problem.
 *
 * @param system the index of its amide
 * @param ppm its carbons on the standard reference
 */
public record Linkable(int system, Reading reading, double[] ppm, int offers, int expects) {
    public Linkable(int system, Reading reading, double... ppm) {
        this(system, reading, ppm, Slot.channels(ppm, 0), Slot.channels(ppm, Slot.PREVIOUS));
    }

    /** For CA, CB and C, a successor's value minus this one's; NaN where either lacks it. */
    public double[] differences(Linkable next) {
        return new double[] {
            next.ppm[Slot.PREVIOUS] - ppm[0], next.ppm[Slot.PREVIOUS + 1] - ppm[1], next.ppm[Slot.PREVIOUS + 2] - ppm[2]
        };
    }
}
