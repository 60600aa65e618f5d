package org.spinwalk.proton;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spinwalk.api.data.Edge;
import org.spinwalk.api.data.ProtonGroup;
import org.spinwalk.api.data.Topology;

/** A topology as the spins that a search fills in turn: the backbone's spin system first, then rings and amides. */
final class Template {
    /** What a spin costs for being picked out of many shifts, as a logarithm. */
    private static final double PICKING = -2;
    /** What a spin costs for being unseen, and how much less for each coupling that it lies from HA. */
    private static final double ABSENT = -4.5;

    private static final double FURTHER_OUT = 0.7;

    final Topology topology;
    final ProtonGroup[] groups;
    /** Whether a spin is the second of a pair, whose first is the spin before it. */
    final boolean[] second;

    final Relation[][] relations;
    /** The spin of H, or -1; and that of HA. */
    final int amide;

    final int alpha;
    /** The spins that couplings join to HA, and the rest. */
    final int[] chain;

    final int[] attached;

    private final int[] fromAlpha;

    Template(Topology topology) {
        this.topology = topology;
        List<Integer> spins = topology.spins();
        int[][] steps = topology.steps();
        groups = spins.stream().map(topology.groups()::get).toArray(ProtonGroup[]::new);
        second = new boolean[groups.length];
        relations = new Relation[groups.length][groups.length];
        for (int one = 0; one < groups.length; one++) {
            second[one] = one > 0 && spins.get(one).equals(spins.get(one - 1));
            for (int other = 0; other < groups.length; other++) {
                if (spins.get(one).equals(spins.get(other)) && groups[one].geminal()) {
                    relations[one][other] =
                            groups[one].mean() > Plane.AMIDE_ABOVE ? Relation.AMIDE_PAIR : Relation.GEMINAL;
                } else {
                    relations[one][other] = topology.contacts().contains(new Edge(spins.get(one), spins.get(other)))
                            ? Relation.CONTACT
                            : Relation.ofSteps(steps[one][other]);
                }
            }
        }
        amide = "H".equals(groups[0].name()) ? 0 : -1;
        alpha = amide + 1;
        fromAlpha = steps[alpha];
        chain = IntStream.range(0, groups.length)
                .filter(spin -> fromAlpha[spin] < Topology.UNCOUPLED)
                .toArray();
        attached = IntStream.range(0, groups.length)
                .filter(spin -> fromAlpha[spin] >= Topology.UNCOUPLED)
                .toArray();
    }

    static double tailed(double deviation, double scale) {
        double base = 1 + deviation * deviation / (4 * scale * scale);
        return 0.375 / (scale * base * base * Math.sqrt(base));
    }

    /** The log density of a shift for a spin that is single, or the first of its pair. */
    double present(int spin, double ppm) {
        return usual(spin, ppm) + PICKING;
    }

    /** The same for the second of a pair: what it changes in the pair's density. */
    double present(int spin, double ppm, double first) {
        ProtonGroup group = groups[spin];
        // The split is taken as about the median of its size, and an NH2's is never small.
        double apart = Math.abs(ppm - first);
        double split = relations[spin][spin - 1] == Relation.AMIDE_PAIR
                ? tailed(apart - group.split(), group.split() / 4)
                : 2 * tailed(apart, 1.35 * group.split());
        return usual(spin, (ppm + first) / 2)
                - usual(spin, first)
                + Math.log((1 - group.equivalent()) * split)
                + PICKING;
    }

    /** The log probability of a spin showing no shift of its own. */
    double absent(int spin) {
        if (second[spin]) {
            return Math.log(groups[spin].equivalent() + 0.03);
        }
        if (groups[spin].labile()) {
            return -0.5;
        }
        return fromAlpha[spin] >= Topology.UNCOUPLED ? -1.5 : ABSENT + FURTHER_OUT * Math.min(fromAlpha[spin], 3);
    }

    double usual(int spin, double ppm) {
        return Math.log(tailed(ppm - groups[spin].mean(), 0.9 * groups[spin].deviation()));
    }

    /** The NEF name of a spin, given the shifts of all: x is the higher of a pair, and a lone one is both. */
    String atom(int spin, double... ppm) {
        int twin = second[spin] ? spin - 1 : spin + 1;
        if (!groups[spin].paired() || Double.isNaN(ppm[twin])) {
            return groups[spin].whole();
        }
        return groups[spin].member(ppm[spin] > ppm[twin] ? 0 : 1);
    }

    /** The shifts, among those of all spins, of the groups whose names start so. */
    double[] shiftsOf(String start, double... ppm) {
        return Arrays.stream(chain)
                .filter(spin -> groups[spin].name().startsWith(start) && !Double.isNaN(ppm[spin]))
                .mapToDouble(spin -> ppm[spin])
                .toArray();
    }
}
