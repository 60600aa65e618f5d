package org.spinwalk.backbone.typing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.SecondaryStructure;
import org.spinwalk.api.statistics.Gaussian;
import org.spinwalk.api.statistics.ShiftStatistics;
import org.spinwalk.backbone.model.Numbers;
import org.spinwalk.backbone.model.Slot;

/**
 * The shifts of a residue drawn at random from the sequence, with a thin floor for values that no residue explains.
 * Shifts are on the standard reference. Tabulated, so every call is cheap.
 */
public final class Background {
    private static final double STEP = 0.5;
    private static final double[] LOWEST = {36, 10, 162};
    private static final double[] HIGHEST = {74, 78, 188};
    private static final double FLOOR = 0.003;

    private final double[][] single = new double[Slot.PREVIOUS][];
    private final double[] glycine;
    private final double[][] alphaBeta;
    private final double glycineShare;
    private final Bell amide;

    public Background(Expectations expected) {
        Arrays.setAll(single, atom -> new double[(int) ((HIGHEST[atom] - LOWEST[atom]) / STEP) + 1]);
        glycine = new double[single[Slot.CA].length];
        alphaBeta = new double[glycine.length][single[Slot.CB].length];
        for (int kind = 0; kind < expected.kinds(); kind++) {
            for (SecondaryStructure structure : SecondaryStructure.values()) {
                add(
                        expected,
                        kind,
                        structure.ordinal(),
                        expected.abundance(kind) * expected.statistics().share(expected.type(kind), structure));
            }
        }
        glycineShare = (double) Collections.frequency(expected.sequence().residues(), ResidueType.GLY)
                / expected.sequence().length();
        amide = new Bell(pooledAmide(expected.statistics()));
    }

    /** Whether a shift is in the range of CA, CB or C at all. */
    public static boolean allows(int atom, double ppm) {
        return ppm >= LOWEST[atom] && ppm <= HIGHEST[atom];
    }

    public double glycineShare() {
        return glycineShare;
    }

    /** The density of one carbon. */
    public double carbon(int atom, double ppm) {
        return interpolate(single[atom], atom, ppm) + FLOOR / (HIGHEST[atom] - LOWEST[atom]);
    }

    /**
     * The density of one residue's CA and CB, either of which may be NaN.
     *
     * @param absence what a missing CB has cost, which glycine gets back
     */
    public double aliphatic(double ca, double cb, double absence) {
        if (Double.isNaN(cb)) {
            double returned = Math.expm1(absence);
            return Double.isNaN(ca)
                    ? 1 + glycineShare * returned
                    : carbon(Slot.CA, ca) + interpolate(glycine, Slot.CA, ca) * returned;
        }
        if (Double.isNaN(ca)) {
            return carbon(Slot.CB, cb);
        }
        int row = (int) Numbers.clamp(Math.round((ca - LOWEST[Slot.CA]) / STEP), 0, alphaBeta.length - 1);
        return interpolate(alphaBeta[row], Slot.CB, cb) + FLOOR * carbon(Slot.CA, ca) * carbon(Slot.CB, cb);
    }

    /** The density of an amide's H and N, either of which may be NaN. */
    public double amide(double... hn) {
        return amide.tailed(hn, 0, Expectations.amideChannels(hn));
    }

    private static double interpolate(double[] table, int atom, double ppm) {
        double position = (ppm - LOWEST[atom]) / STEP;
        int below = (int) Math.floor(position);
        return below < 0 || below >= table.length - 1
                ? 0
                : table[below] + (position - below) * (table[below + 1] - table[below]);
    }

    private void add(Expectations expected, int kind, int structure, double weight) {
        double[] ppm = new double[Slot.PREVIOUS];
        for (int atom = 0; atom < Slot.PREVIOUS; atom++) {
            for (int index = 0; index < single[atom].length; index++) {
                ppm[atom] = LOWEST[atom] + index * STEP;
                double density = weight * expected.carbons(kind, structure, ppm, 0, 1 << atom);
                single[atom][index] += density;
                if (atom == Slot.CA && expected.type(kind) == ResidueType.GLY) {
                    glycine[index] += density;
                }
            }
        }
        for (int row = 0; row < alphaBeta.length; row++) {
            ppm[Slot.CA] = LOWEST[Slot.CA] + row * STEP;
            for (int column = 0; column < alphaBeta[row].length; column++) {
                ppm[Slot.CB] = LOWEST[Slot.CB] + column * STEP;
                alphaBeta[row][column] +=
                        weight * expected.carbons(kind, structure, ppm, 0, 1 << Slot.CA | 1 << Slot.CB);
            }
        }
    }

    /** One Gaussian with the mean and variance of all types and structures together. */
    private static Gaussian pooledAmide(ShiftStatistics statistics) {
        List<Gaussian> all = Arrays.stream(ResidueType.values())
                .filter(type -> type != ResidueType.PRO)
                .flatMap(type -> Arrays.stream(SecondaryStructure.values())
                        .map(structure -> statistics.amide(type, structure, ResidueType.LEU)))
                .toList();
        double[] mean = new double[2];
        double[] variance = new double[2];
        Arrays.setAll(
                mean,
                axis -> all.stream()
                        .mapToDouble(each -> each.mean().get(axis))
                        .average()
                        .orElseThrow());
        Arrays.setAll(
                variance,
                axis -> all.stream()
                        .mapToDouble(each -> each.covariance().get(axis).get(axis)
                                + Math.pow(each.mean().get(axis) - mean[axis], 2))
                        .average()
                        .orElseThrow());
        return new Gaussian(List.of(mean[0], mean[1]), List.of(List.of(variance[0], 0.0), List.of(0.0, variance[1])));
    }
}
