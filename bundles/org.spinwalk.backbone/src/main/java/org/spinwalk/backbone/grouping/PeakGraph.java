package org.spinwalk.backbone.grouping;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinwalk.backbone.lists.Point;

/**
 * The peak graph of IPASS section 2.3. Each peak is joined to the peaks, of its own 3D list and of every other list,
 * that are within twice the distance of its nearest neighbour there. No edge is longer than the paper's tolerance.
 */
final class PeakGraph {
    /** A combination of shifts is unique when the next best is less likely by this much, as a logarithm. */
    static final double UNIQUE = 0.7;

    private static final double OMEGA = 10;
    private static final double TOLERANCE = 0.5;

    private final List<Pick> picks;
    private final int[] parent;

    PeakGraph(List<PickedList> lists) {
        picks = lists.stream().flatMap(list -> list.picks().stream()).toList();
        parent = IntStream.range(0, picks.size()).toArray();
        for (Pick pick : picks) {
            // An HSQC peak is one amide: peaks join it, and it joins nothing itself.
            if (lists.get(pick.list()).list().isPlane()) {
                continue;
            }
            for (int list = 0; list < lists.size(); list++) {
                join(
                        pick,
                        lists.get(list),
                        list != pick.list() && !lists.get(list).list().isPlane());
            }
        }
    }

    /** The connected components, each with its peaks in the order of the lists, so an HSQC peak comes first. */
    Collection<List<Pick>> components() {
        return picks.stream()
                .collect(Collectors.groupingBy(pick -> root(pick.id()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Equation 3, or without the carbon equation 2. */
    static double distance(Point one, Point other, boolean withCarbon) {
        return Math.sqrt(Math.pow(one.n() - other.n(), 2)
                + Math.pow(OMEGA * (one.h() - other.h()), 2)
                + (withCarbon ? Math.pow(one.x() - other.x(), 2) : 0));
    }

    private void join(Pick pick, PickedList list, boolean withCarbon) {
        List<Pick> near = Arrays.stream(
                        list.list().near(pick.point().h(), pick.point().n(), TOLERANCE / OMEGA, TOLERANCE))
                .mapToObj(list.picks()::get)
                .filter(other -> other.id() != pick.id())
                .toList();
        double nearest = near.stream()
                .mapToDouble(other -> distance(pick.point(), other.point(), withCarbon))
                .min()
                .orElse(0);
        for (Pick other : near) {
            if (distance(pick.point(), other.point(), withCarbon) <= Math.min(2 * nearest, TOLERANCE)) {
                parent[root(other.id())] = root(pick.id());
            }
        }
    }

    private int root(int pick) {
        int root = pick;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
