package org.spinwalk.backbone.typing;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinwalk.backbone.model.Amide;
import org.spinwalk.backbone.model.Numbers;
import org.spinwalk.backbone.model.Slot;

/**
 * How far measured shifts lie from the standard reference, in ppm.
 *
 * @param carbons by {@link Slot}; a preceding carbon differs from the own one when they come from lists that could not
 *     be tied together
 * @param reversedCarbonyls whether the carbonyl axis runs backwards
 */
public record Referencing(double h, double n, double[] carbons, boolean reversedCarbonyls) {
    /** Smaller apparent errors can come from secondary structure, and are left until residues are placed. */
    private static final double CLEAR_ALIPHATIC = 0.6;

    private static final double CLEAR_CARBONYL = 1.5;
    private static final double CLEAR_H = 0.5;
    private static final double CLEAR_N = 3;
    private static final double USUAL_CARBONYL = 176;
    /** A group of shifts gets an offset of its own when that makes them this much likelier, as a logarithm. */
    private static final double CONVINCING = 12;

    /** Measured shifts of which each is one of the given atoms. */
    public record Sample(double[] ppm, int... atoms) {}

    /**
     * A first estimate, from how the shifts as a whole lie against the sequence's composition.
     *
     * @param amides H and N of each
     * @param own carbons that are, or may be, of the amides' own residues
     * @param previous carbons of the residues before them
     * @param tied CA, C or both, if all lists of the aliphatic or the carbonyl carbons are in one frame already
     */
    public static Referencing guess(
            Background background, List<double[]> amides, List<Sample> own, List<Sample> previous, Set<Integer> tied) {
        double[] carbons = new double[Slot.COUNT];
        for (boolean carbonyl : new boolean[] {false, true}) {
            List<DoubleUnaryOperator> fits = Stream.of(own, previous)
                    .map(side -> fit(
                            background,
                            side.stream()
                                    .filter(sample -> carbonyl == (sample.atoms()[0] == Slot.C))
                                    .toList()))
                    .toList();
            double common = clear(
                    offset -> fits.get(0).applyAsDouble(offset) + fits.get(1).applyAsDouble(offset),
                    8,
                    carbonyl ? CLEAR_CARBONYL : CLEAR_ALIPHATIC);
            double[] apart =
                    fits.stream().mapToDouble(fit -> Numbers.best(fit, 8, 0.1)).toArray();
            double gain = IntStream.range(0, 2)
                    .mapToDouble(side -> fits.get(side).applyAsDouble(apart[side])
                            - fits.get(side).applyAsDouble(common))
                    .sum();
            boolean separate = !tied.contains(carbonyl ? Slot.C : Slot.CA)
                    && gain > CONVINCING
                    && Math.abs(apart[0] - apart[1]) > CLEAR_CARBONYL
                    && fits.stream().allMatch(fit -> fit.applyAsDouble(0) < 0);
            for (int slot = 0; slot < Slot.COUNT; slot++) {
                if (carbonyl == (Slot.atom(slot) == Slot.C)) {
                    carbons[slot] = separate ? apart[slot / Slot.PREVIOUS] : common;
                }
            }
        }
        double h = clear(
                offset -> amides.stream()
                        .mapToDouble(hn -> Math.log(background.amide(hn[0] - offset, hn[1])))
                        .sum(),
                3,
                CLEAR_H);
        double n = clear(
                offset -> amides.stream()
                        .mapToDouble(hn -> Math.log(background.amide(hn[0] - h, hn[1] - offset)))
                        .sum(),
                10,
                CLEAR_N);
        return new Referencing(h, n, carbons, false);
    }

    /** Measured carbons, by slot, on the standard reference. */
    public double[] standard(double... ppm) {
        double[] standard = new double[Slot.COUNT];
        for (int slot = 0; slot < Slot.COUNT; slot++) {
            standard[slot] = direction(slot) < 0 ? mirrored(ppm[slot] - carbons[slot]) : ppm[slot] - carbons[slot];
        }
        return standard;
    }

    /** An amide's H and N on the standard reference. */
    public double[] standard(Amide amide) {
        return new double[] {amide.h() - h, amide.n() - n};
    }

    /** How much higher an atom reads as a preceding carbon than as an own one. */
    public double linkBias(int atom) {
        return carbons[atom + Slot.PREVIOUS] - carbons[atom];
    }

    /** -1 for a slot whose axis runs backwards, else 1. */
    public int direction(int slot) {
        return reversedCarbonyls && Slot.atom(slot) == Slot.C ? -1 : 1;
    }

    static double mirrored(double carbonyl) {
        return 2 * USUAL_CARBONYL - carbonyl;
    }

    /** With further offsets, as seen on the standard reference, for H and N and for each carbon slot. */
    public Referencing plus(double moreH, double moreN, double... moreCarbons) {
        return new Referencing(
                h + moreH,
                n + moreN,
                IntStream.range(0, Slot.COUNT)
                        .mapToDouble(slot -> carbons[slot] + direction(slot) * moreCarbons[slot])
                        .toArray(),
                reversedCarbonyls);
    }

    private static double clear(DoubleUnaryOperator fit, double reach, double least) {
        double offset = Numbers.best(fit, reach, least / 5);
        return Math.abs(offset) < least ? 0 : offset;
    }

    private static DoubleUnaryOperator fit(Background background, List<Sample> samples) {
        return offset -> {
            double sum = 0;
            for (Sample sample : samples) {
                for (double ppm : sample.ppm()) {
                    double density = 0.002;
                    for (int atom : sample.atoms()) {
                        density += background.carbon(atom, ppm - offset) / sample.atoms().length;
                    }
                    sum += Math.log(density);
                }
            }
            return sum;
        };
    }
}
