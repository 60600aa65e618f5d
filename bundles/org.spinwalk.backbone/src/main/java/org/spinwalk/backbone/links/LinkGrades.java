package org.spinwalk.backbone.links;

import org.spinwalk.api.placement.Link;
import org.spinwalk.backbone.model.Slot;

/** The reliable and loose connections of IPASS section 2.5. Carbonyls, which the paper lacks, can only veto. */
public final class LinkGrades {
    public static final double LOOSE = 0.5;

    private static final double RELIABLE = 0.05;

    private LinkGrades() {}

    /**
     * Grades a pair.
     *
     * @param differences in CA, CB and C; NaN where the two cannot be compared
     * @param contact whether each amide sees the other
     */
    public static Link.Grade of(double[] differences, boolean contact) {
        int compared = 0;
        int conditions = contact ? 1 : 0;
        for (int atom = 0; atom < differences.length; atom++) {
            double apart = Math.abs(differences[atom]);
            if (apart > LOOSE) {
                return Link.Grade.WEAK;
            }
            compared += Double.isNaN(apart) ? 0 : 1;
            conditions += atom != Slot.C && apart <= RELIABLE ? 1 : 0;
        }
        if (conditions >= 2) {
            return Link.Grade.RELIABLE;
        }
        return compared > 0 ? Link.Grade.LOOSE : Link.Grade.WEAK;
    }
}
