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
    static PickedList of(AmideList list, int index, int firstId) {
        List<Pick> picks = new ArrayList<>();
        for (Point point : list.points()) {
            picks.add(new Pick(firstId + picks.size(), index, point, Math.log(Math.abs(point.height())), Shadow.of(point, list)));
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
        return Math.max(4 * deviation, Numbers.clamp(8 * deviation, 0.7 * usual, 1.5 * usual));
    }
}
