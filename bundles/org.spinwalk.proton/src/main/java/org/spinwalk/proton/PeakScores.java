package org.spinwalk.proton;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.spinwalk.api.data.Experiment;

/** What it is worth that two shifts of one residue have, or lack, their peaks. */
final class PeakScores {
    /** Peaks this near the diagonal cannot be picked, in ppm. */
    static final double DIAGONAL = 0.04;
    /** Up to here they often are not. */
    private static final double NEAR_DIAGONAL = 0.15;
    /** Even in an empty region two shifts share a peak by chance this often, since other protons lie at each. */
    private static final double LEAST_CHANCE = 0.05;
    /** In a NOESY, most protons near in the chain do. */
    private static final double LEAST_CHANCE_IN_SPACE = 0.25;

    private static final double LEAST_CHANCE_OF_CONTACT = 0.05;
    private static final double PRIOR_PEAKS = 15;
    /** A peak that another spin system explains keeps this power of its worth. */
    private static final double CLAIMED = 0.15;

    final Planes planes;

    /** By plane and relation. */
    private final double[][] shown;

    /** With the chances of peaks learned from these mappings, which may be none. */
    PeakScores(Planes planes, List<Mapping> mappings) {
        this.planes = planes;
        shown = planes.all.stream()
                .map(plane -> {
                    List<Mapping.Expected> expected = mappings.stream()
                            .flatMap(mapping -> mapping.expected(List.of(plane)).stream())
                            .toList();
                    return Arrays.stream(Relation.values())
                            .mapToDouble(relation -> {
                                List<Mapping.Expected> some = expected.stream()
                                        .filter(each ->
                                                each.relation() == relation && plane.coverage(each.high()) > 0.5)
                                        .toList();
                                return Math.min(
                                        0.96,
                                        (some.stream()
                                                                .filter(each -> each.peak() != null)
                                                                .count()
                                                        + PRIOR_PEAKS * relation.usuallyShown(plane.transfer))
                                                / (some.size() + PRIOR_PEAKS));
                            })
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** The log likelihood ratio of two shifts for each relation, given which peaks others explain. */
    double[] of(double one, double other, Predicate<Cross> claimed) {
        Relation[] relations = Relation.values();
        double[] scores = new double[relations.length];
        double apart = Math.abs(one - other);
        if (apart < DIAGONAL) {
            return scores;
        }
        Arrays.fill(scores, 1);
        for (int index = 0; index < shown.length; index++) {
            Plane plane = planes.all.get(index);
            Cross peak = plane.at(one, other);
            double pickable = plane.coverage(Math.max(one, other)) * (apart < NEAR_DIAGONAL ? 0.6 : 1);
            for (Relation relation : relations) {
                double chance = shown[index][relation.ordinal()] * pickable;
                scores[relation.ordinal()] *= 1
                        - chance
                        + (peak == null || chance == 0
                                ? 0
                                : chance
                                        * peak.closeness(one, other)
                                        * worth(plane, peak, relation, claimed.test(peak)));
            }
        }
        Arrays.setAll(scores, relation -> Math.log(scores[relation]));
        return scores;
    }

    private static double worth(Plane plane, Cross peak, Relation relation, boolean claimed) {
        double least = plane.transfer != Experiment.Transfer.SPACE
                ? LEAST_CHANCE
                : relation == Relation.CONTACT || relation == Relation.AMIDE_PAIR
                        ? LEAST_CHANCE_OF_CONTACT
                        : LEAST_CHANCE_IN_SPACE;
        double worth = relation.heightRatio(plane.transfer, plane.rank(peak)) / (least + plane.chance(peak));
        return claimed && worth > 1 ? Math.pow(worth, CLAIMED) : worth;
    }
}
