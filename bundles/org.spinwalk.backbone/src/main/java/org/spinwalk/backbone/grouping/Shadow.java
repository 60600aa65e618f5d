package org.spinwalk.backbone.grouping;

import org.spinwalk.backbone.lists.AmideList;
import org.spinwalk.backbone.lists.Point;

/**
 * Whether a much stronger peak lies beside a peak along one axis. A truncated signal rings, so such a peak may be a
 * wiggle; how often it is one is learned for each list.
 */
enum Shadow {
    NONE,
    SAME_SIGN,
    OPPOSITE_SIGN;

    private static final double STRONGER = 4.5;
    private static final double ALIGNED_H = 0.015;
    private static final double ALIGNED_N = 0.15;
    private static final double ALIGNED_X = 0.2;
    private static final double BESIDE_H = 0.08;
    private static final double BESIDE_N = 1;
    private static final double BESIDE_X = 2.2;

    static Shadow of(Point point, AmideList list) {
        Shadow shadow = NONE;
        for (int index : list.near(point.h(), point.n(), BESIDE_H, BESIDE_N)) {
            Point other = list.points().get(index);
            double x = Math.abs(other.x() - point.x());
            int axesApart = (Math.abs(other.h() - point.h()) > ALIGNED_H ? 1 : 0)
                    + (Math.abs(other.n() - point.n()) > ALIGNED_N ? 1 : 0)
                    + (x > ALIGNED_X ? 1 : 0);
            if (axesApart <= 1 && x < BESIDE_X && Math.abs(other.height()) > STRONGER * Math.abs(point.height())) {
                if (other.height() * point.height() < 0) {
                    return OPPOSITE_SIGN;
                }
                shadow = SAME_SIGN;
            }
        }
        return shadow;
    }
}
