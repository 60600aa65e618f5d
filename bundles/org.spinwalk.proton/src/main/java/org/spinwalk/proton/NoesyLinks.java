package org.spinwalk.proton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Scores how well NOESY peaks show that one spin system follows another: from HA, H, HB and HG to the next H, or from
 * HA to a proline's HD. A peak counts by its height, since most weak ones join residues that are far apart.
 */
final class NoesyLinks {
    /** Peaks fall into four classes by their rank among those that lie within no spin system; class 0 is no peak. */
    private static final double[] RANKS = {0.35, 0.6, 0.82};

    private static final int CLASSES = 5;
    private static final double[] ALPHA_EXTENDED = {0.05, 0.03, 0.06, 0.18, 0.68};
    private static final double[] ALPHA_HELICAL = {0.1, 0.13, 0.3, 0.32, 0.15};
    private static final double[] AMIDE_EXTENDED = {0.5, 0.23, 0.15, 0.08, 0.04};
    private static final double[] AMIDE_HELICAL = {0.07, 0.05, 0.13, 0.3, 0.45};
    private static final double[] BETA = {0.15, 0.13, 0.22, 0.28, 0.22};
    private static final double[] GAMMA = {0.4, 0.25, 0.18, 0.12, 0.05};
    private static final double[] TO_PROLINE = {0.12, 0.04, 0.09, 0.2, 0.55};
    private static final double CIS = 0.07;
    /** A peak counts in full down to half of the greatest closeness. */
    private static final double FORGIVING = 2;
    /** Residues that touch show several of these peaks at once, so each counts for less than it would alone. */
    private static final double TEMPER = 0.85;

    private static final double SIDE_CHAIN_TEMPER = 0.6;

    private final Plane noesy;
    private final Set<Cross> within = new HashSet<>();
    private final double[] heights;
    /** By kind, how often a pair of unrelated spin systems has a peak of each class. */
    private final double[][] chance = new double[Kind.values().length][CLASSES];

    private final Map<Mapping, Ends> ends = new IdentityHashMap<>();

    /** A sort of sequential contact. */
    enum Kind {
        ALPHA("HA-H"),
        AMIDE("H-H"),
        BETA("HB-H"),
        GAMMA("HG-H"),
        TRANS("HA-HD"),
        CIS("HA-HA");

        final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /** The score of a pair, and the kinds of contact that have a peak. */
    record Evidence(double score, List<Kind> seen) {}

    /** By kind, a mapping's shifts as the first of two residues, and as the second. */
    private record Ends(double[][] first, double[][] second, double[] all) {}

    NoesyLinks(Plane noesy, List<ProtonSystem> systems) {
        this.noesy = noesy;
        List<Mapping> firm = systems.stream()
                .map(ProtonSystem::best)
                .filter(mapping -> mapping.score() > 0)
                .toList();
        firm.forEach(mapping -> mapping.expected(List.of(noesy)).stream()
                .filter(each -> each.peak() != null && each.relation().ordinal() <= Relation.THREE_STEPS.ordinal())
                .forEach(each -> within.add(each.peak())));
        heights = noesy.peaks.stream()
                .filter(peak -> peak.high() > Plane.AMIDE_ABOVE && !within.contains(peak))
                .mapToDouble(Cross::height)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        systems.forEach(system -> system.mappings().forEach(mapping -> ends.put(mapping, endsOf(mapping))));
        for (Kind kind : Kind.values()) {
            double[] counts = {50, 1, 1, 1, 1};
            for (Mapping one : firm) {
                for (Mapping other : firm) {
                    double[] classes = one.equals(other) ? null : classes(kind, ends.get(one), ends.get(other));
                    for (int index = 0; classes != null && index < CLASSES; index++) {
                        counts[index] += classes[index];
                    }
                }
            }
            chance[kind.ordinal()] = MathArrays.normalizeArray(counts, 1);
        }
    }

    /** The score of neighbours that have none of these peaks. */
    static double none() {
        return TEMPER * Math.log((ALPHA_EXTENDED[0] * AMIDE_EXTENDED[0] + ALPHA_HELICAL[0] * AMIDE_HELICAL[0]) / 2)
                + SIDE_CHAIN_TEMPER * Math.log(BETA[0]);
    }

    /** Whether a mapping has a proton that the residue before can be seen from. */
    boolean canFollow(Mapping mapping) {
        return Arrays.stream(ends.get(mapping).second()).anyMatch(shifts -> shifts.length > 0);
    }

    Evidence between(Mapping one, Mapping next) {
        double[][] classes = new double[Kind.values().length][];
        List<Kind> seen = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            classes[kind.ordinal()] = classes(kind, ends.get(one), ends.get(next));
            if (classes[kind.ordinal()] != null && StatUtils.sum(classes[kind.ordinal()], 1, CLASSES - 1) > 0.5) {
                seen.add(kind);
            }
        }
        double backbone = (ratio(classes, Kind.ALPHA, ALPHA_EXTENDED) * ratio(classes, Kind.AMIDE, AMIDE_EXTENDED)
                        + ratio(classes, Kind.ALPHA, ALPHA_HELICAL) * ratio(classes, Kind.AMIDE, AMIDE_HELICAL))
                / 2;
        double proline =
                (1 - CIS) * ratio(classes, Kind.TRANS, TO_PROLINE) + CIS * ratio(classes, Kind.CIS, TO_PROLINE);
        return new Evidence(
                TEMPER * Math.log(backbone * proline)
                        + SIDE_CHAIN_TEMPER
                                * Math.log(
                                        ratio(classes, Kind.BETA, BETA) * Math.sqrt(ratio(classes, Kind.GAMMA, GAMMA))),
                seen);
    }

    private static Ends endsOf(Mapping mapping) {
        Template template = mapping.template();
        double[] amide =
                DoubleStream.of(mapping.amide()).filter(Double::isFinite).toArray();
        double[] alpha = template.shiftsOf("HA", mapping.ppm());
        double[] none = {};
        boolean proline = template.amide < 0;
        return new Ends(
                new double[][] {
                    alpha,
                    amide,
                    template.shiftsOf("HB", mapping.ppm()),
                    template.shiftsOf("HG", mapping.ppm()),
                    alpha,
                    alpha
                },
                new double[][] {
                    amide,
                    amide,
                    amide,
                    amide,
                    proline ? template.shiftsOf("HD", mapping.ppm()) : none,
                    proline ? alpha : none
                },
                mapping.ppm());
    }

    /** What is not accounted for by the classes could not have been seen, and counts neither way. */
    private double ratio(double[][] classes, Kind kind, double... adjacent) {
        double[] weights = classes[kind.ordinal()];
        double ratio = 1;
        for (int index = 0; weights != null && index < CLASSES; index++) {
            ratio += weights[index] * (adjacent[index] / chance[kind.ordinal()][index] - 1);
        }
        return ratio;
    }

    /** The weight of each class for the strongest peak of a kind; null when either end lacks the protons. */
    private double[] classes(Kind kind, Ends one, Ends next) {
        double[] sources = one.first()[kind.ordinal()];
        double[] targets = next.second()[kind.ordinal()];
        if (sources.length == 0 || targets.length == 0) {
            return null;
        }
        Cross best = null;
        double match = 0;
        double hidden = 0;
        for (double source : sources) {
            for (double target : targets) {
                Cross peak = noesy.at(source, target);
                double closeness = peak == null ? 0 : Math.min(1, FORGIVING * peak.closeness(source, target));
                if (Math.abs(source - target) < 2 * PeakScores.DIAGONAL) {
                    hidden = 1;
                } else if (within.contains(peak)) {
                    hidden = Math.max(hidden, closeness);
                } else if (closeness > 0 && (best == null || closeness * worth(peak) > match * worth(best))) {
                    best = peak;
                    match = closeness;
                }
            }
        }
        double[] weights = new double[CLASSES];
        weights[0] = (1 - match) * (1 - hidden);
        if (best != null) {
            double rank = Plane.rank(heights, best.height());
            if (Double.isNaN(rank)) {
                Arrays.fill(weights, 1, CLASSES, match / (CLASSES - 1));
            } else {
                weights[
                        1
                                + (int) Arrays.stream(RANKS)
                                        .filter(limit -> rank > limit)
                                        .count()] = match;
            }
        }
        return weights;
    }

    private double worth(Cross peak) {
        double rank = Plane.rank(heights, peak.height());
        return Double.isNaN(rank) ? 1 : 0.3 + rank;
    }
}
