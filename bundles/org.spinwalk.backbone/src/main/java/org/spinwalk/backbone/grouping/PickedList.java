package org.spinwalk.backbone.grouping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spinwalk.backbone.lists.AmideList;
import org.spinwalk.backbone.lists.Point;
import org.spinwalk.backbone.lists.Scatter;
import org.spinwalk.backbone.model.Numbers;

/** A list whose peaks are grouped into spin systems, with a pick for each of its points. */
record PickedList(AmideList list, List<Pick> picks, Map<Integer, Double> slots) {
    /** A peak below this share of the median height is weak. */
    private static final double WEAK = 0.5;

    static PickedList of(AmideList list, int index, int firstId) {
        List<Pick> picks = new ArrayList<>();
        double weak = WEAK * Numbers.median(list.points().stream().mapToDouble(point -> Math.abs(point.height())), 0);
        for (Point point : list.points()) {
            picks.add(new Pick(
                    firstId + picks.size(),
                    index,
                    point,
                    Math.log(Math.abs(point.height())),
                    Math.abs(point.height()) < weak,
                    Shadow.of(point, list)));
        }
        return new PickedList(list, picks, AmideList.slots(list.experiment()));
    }

    /** The picks that could belong to an amide, given how the list scatters. */
    List<Pick> near(double h, double n, Scatter scatter) {
        List<Pick> near = new ArrayList<>();
        for (int index : list.near(h, n, reach(scatter.h(), 0.03), reach(scatter.n(), 0.3))) {
            near.add(picks.get(index));
        }
        return near;
    }

    private static double reach(double deviation, double usual) {
        return Math.max(4 * deviation, Numbers.clamp(10 * deviation, usual, 1.5 * usual));
    }
}
