package org.spinwalk.backbone.grouping;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spinwalk.api.data.ExpectedPeak;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Spin;
import org.spinwalk.backbone.lists.AmideList;
import org.spinwalk.backbone.lists.Point;

class PeakGraphTest {
    private static AmideList list(String atom, Point... points) {
        List<Spin> spins =
                Stream.of(("H N " + atom).split(" ")).map(Spin::parse).toList();
        return new AmideList(
                atom, new Experiment(atom, List.of(atom), List.of(new ExpectedPeak(spins, 1))), List.of(points));
    }

    @Test
    void protonDistancesCountTenfold() {
        Point one = new Point(8, 120, 55, 1, 0);
        Point other = new Point(8.03, 120.4, 56.2, 1, 0);
        assertEquals(0.5, PeakGraph.distance(one, other, false), 1e-9);
        assertEquals(1.3, PeakGraph.distance(one, other, true), 1e-9);
    }

    @Test
    void closeAmidesAndAStrayPeakFallIntoSeparateComponents() {
        PickedList hsqc =
                PickedList.of(list("", new Point(8.000, 120.00, 0, 1, 1), new Point(8.025, 120.20, 0, 1, 2)), 0, 0);
        PickedList hnca = PickedList.of(
                list(
                        "CA",
                        new Point(8.001, 120.01, 55, 1, 11),
                        new Point(7.999, 119.98, 61, 1, 12),
                        new Point(8.026, 120.21, 45, 1, 21),
                        new Point(8.024, 120.18, 58, 1, 22),
                        new Point(9, 110, 50, 1, 31)),
                1,
                2);
        assertEquals(
                Set.of(Set.of(1, 11, 12), Set.of(2, 21, 22), Set.of(31)),
                new PeakGraph(List.of(hsqc, hnca))
                        .components().stream()
                                .map(picks -> picks.stream()
                                        .map(pick -> pick.point().line())
                                        .collect(Collectors.toSet()))
                                .collect(Collectors.toSet()));
    }

    @Test
    void aWeakPeakBesideAStrongOneIsInItsShadow() {
        AmideList list = list(
                "CA",
                new Point(8, 120, 54, -1, 0),
                new Point(8.001, 120, 55, 10, 0),
                new Point(8.002, 120, 56, 1, 0),
                new Point(8.003, 120, 61, 1, 0));
        assertEquals(
                List.of(Shadow.OPPOSITE_SIGN, Shadow.NONE, Shadow.SAME_SIGN, Shadow.NONE),
                list.points().stream().map(point -> Shadow.of(point, list)).toList());
    }
}
