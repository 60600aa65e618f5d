package org.spinwalk.backbone.grouping;

import org.spinwalk.backbone.lists.Point;

/**
 * A peak that is being grouped.
 *
 * @param id its number among the peaks of all lists
 * @param list the index of its list
 * @param logHeight of its height without the sign; NaN when unknown
 * @param weak whether it is far below its list's usual height
 */
record Pick(int id, int list, Point point, double logHeight, boolean weak, Shadow shadow) {
    double x() {
        return point.x();
    }

    boolean hasHeight() {
        return !Double.isNaN(logHeight);
    }

    boolean positive() {
        return point.height() > 0;
    }
}
