package org.spinwalk.backbone.grouping;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.spinwalk.backbone.model.Slot;
import org.spinwalk.backbone.typing.Background;
import org.spinwalk.backbone.typing.Referencing;

/** What real and false peaks look like in every list, and so what each peak is worth to a strip. */
final class PeakModel {
    /** Two carbons closer than this, in ppm, give one peak. */
    private static final double UNRESOLVED = 0.3;

    private static final double LEAST_SHARING_COST = 0.5;
    /** False peaks reach beyond where amides are common; this much of them is spread over the whole window. */
    private static final double EVERYWHERE = 0.2 / (5 * 35);

    final List<PickedList> lists;
    final Background background;

    private final Referencing referencing;
    private final List<TruePeaks> real;
    private final int residues;
    private final double[] falseLogDensity;
    private final double[] sharingCost;

    /**
     * Fits the false peaks.
     *
     * @param strips H and N of the amides
     * @param falsity by pick, the probability that it is false
     */
    PeakModel(List<PickedList> lists, List<TruePeaks> real, Protein protein, List<double[]> strips, double... falsity) {
        this.lists = lists;
        this.real = real;
        background = protein.background();
        referencing = protein.referencing();
        residues = protein.residues();
        falseLogDensity = new double[falsity.length];
        sharingCost = new double[falsity.length];
        for (int index = 0; index < lists.size(); index++) {
            PickedList list = lists.get(index);
            int first = list.picks().get(0).id();
            double[] densities = new FalsePeaks(
                            list,
                            Arrays.copyOfRange(
                                    falsity, first, first + list.picks().size()))
                    .logDensities(
                            strips,
                            real.get(index).scatter(),
                            point -> 0.8 * amideDensity(point.h(), point.n()) + EVERYWHERE);
            for (Pick pick : list.picks()) {
                falseLogDensity[pick.id()] = densities[pick.id() - first];
                double worth = real.get(index).typicalLogDensity(pick) - falseLogDensity[pick.id()];
                sharingCost[pick.id()] =
                        Math.max(LEAST_SHARING_COST, list.list().isPlane() ? worth : worth - Math.log(UNRESOLVED));
            }
        }
    }

    TruePeaks real(int list) {
        return real.get(list);
    }

    double standard(int slot, double ppm) {
        return slot == Slot.AMIDE ? ppm : ppm - referencing.carbons()[slot];
    }

    /** How much likelier a pick is as this slot of a strip than as a false peak, leaving out its carbon shift. */
    double gain(Pick pick, int slot, Strip strip) {
        return real.get(pick.list()).logDensity(pick, slot, strip, standard(slot, pick.x()))
                - falseLogDensity[pick.id()];
    }

    /** A peak explained twice earns its gain once; the second user earns only the chance of lying right under it. */
    double sharingCost(int pick) {
        return sharingCost[pick];
    }

    /** What it costs to fit an amide's position to its peaks: the log area within which they pin it down. */
    double pinning() {
        double h = 0;
        double n = 0;
        for (TruePeaks list : real) {
            double peaks = StatUtils.sum(list.detection());
            h += peaks / Math.pow(list.scatter().h(), 2);
            n += peaks / Math.pow(list.scatter().n(), 2);
        }
        return Math.log(4 * Math.PI / Math.sqrt(h * n));
    }

    /** The log of the expected number of amides per square ppm at a strip. */
    double amidePrior(Strip strip) {
        return Math.log(residues * amideDensity(strip.h, strip.n));
    }

    private double amideDensity(double h, double n) {
        return background.amide(h - referencing.h(), n - referencing.n());
    }
}
