package org.spinwalk.proton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spinwalk.api.data.Spin;
import org.spinwalk.api.data.SpinSystem;

/**
 * Shifts laid on a template's spins.
 *
 * @param ppm by spin; NaN for one that has no shift of its own
 * @param score the log likelihood ratio of its peaks and its shifts
 */
record Mapping(Template template, double[] ppm, double score) {
    /** A peak counts as explained when it is this close. */
    static final double MATCHING = 0.08;

    /** An expected peak between two spins, the greater of their shifts, and the peak found there, or null. */
    record Expected(int one, int other, Relation relation, Plane plane, double high, Cross peak) {}

    /** The shift of H, or NaN. */
    double amide() {
        return template.amide < 0 ? Double.NaN : ppm[template.amide];
    }

    int size() {
        return (int) Arrays.stream(ppm).filter(Double::isFinite).count();
    }

    List<Expected> expected(List<Plane> planes) {
        List<Expected> expected = new ArrayList<>();
        for (int one = 0; one < ppm.length; one++) {
            for (int other = one + 1; other < ppm.length; other++) {
                Relation relation = template.relations[one][other];
                for (Plane plane : planes) {
                    if (Math.abs(ppm[one] - ppm[other]) > PeakScores.DIAGONAL
                            && relation.usuallyShown(plane.transfer) > 0) {
                        Cross peak = plane.at(ppm[one], ppm[other]);
                        expected.add(new Expected(
                                one,
                                other,
                                relation,
                                plane,
                                Math.max(ppm[one], ppm[other]),
                                peak != null && peak.closeness(ppm[one], ppm[other]) > MATCHING ? peak : null));
                    }
                }
            }
        }
        return expected;
    }

    List<Cross> peaks(List<Plane> planes) {
        return expected(planes).stream()
                .map(Expected::peak)
                .filter(Objects::nonNull)
                .toList();
    }

    /** With each shift moved to the mean of its peaks in these planes. */
    Mapping refined(List<Plane> planes) {
        double[] sums = ppm.clone();
        double[] counts = new double[ppm.length];
        Arrays.fill(counts, 1);
        for (Expected each : expected(planes)) {
            if (each.peak() != null) {
                sums[each.one()] += each.peak().partner(ppm[each.other()]);
                sums[each.other()] += each.peak().partner(ppm[each.one()]);
                counts[each.one()]++;
                counts[each.other()]++;
            }
        }
        return new Mapping(template, MathArrays.ebeDivide(sums, counts), score);
    }

    SpinSystem as(String name) {
        return new SpinSystem(
                name,
                IntStream.range(0, ppm.length)
                        .filter(spin -> !Double.isNaN(ppm[spin]))
                        .boxed()
                        .collect(Collectors.toMap(
                                spin -> new Spin(template.atom(spin, ppm), template.groups[spin].offset()),
                                spin -> ppm[spin],
                                (one, other) -> one)));
    }
}
