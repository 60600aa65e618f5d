package org.spinwalk.backbone.typing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spinwalk.backbone.model.Amide;
import org.spinwalk.backbone.model.Numbers;
import org.spinwalk.backbone.model.Slot;

/**
 * Checks the carbonyls against the CA and CB of the same residues. That fixes their referencing better than their own
 * spread can, and shows an axis that was reversed in processing, where helices have the low carbonyls.
 */
public final class CarbonylCheck {
    /** How much likelier the shifts must be when reversed, as a logarithm. */
    private static final double CONVINCING = 8;

    private static final int MOST_SAMPLES = 120;
    private static final int FEWEST_SAMPLES = 15;

    private CarbonylCheck() {}

    /** The referencing with the carbonyls' direction and offset corrected. */
    public static Referencing refined(Referencing referencing, List<Amide> amides, Expectations expected) {
        List<double[]> residues = amides.stream()
                .map(amide -> referencing.standard(amide.readings().get(0).ppm()))
                .map(ppm -> Arrays.copyOfRange(ppm, Slot.PREVIOUS, Slot.COUNT))
                .filter(ppm -> !Double.isNaN(ppm[Slot.CA] + ppm[Slot.C]))
                .toList();
        if (residues.size() < FEWEST_SAMPLES) {
            return referencing;
        }
        List<double[]> samples = IntStream.range(0, residues.size())
                .filter(index -> index % (1 + residues.size() / MOST_SAMPLES) == 0)
                .mapToObj(residues::get)
                .toList();
        DoubleUnaryOperator forward = offset -> fit(samples, ppm -> ppm - offset, expected);
        DoubleUnaryOperator reversed = offset -> fit(samples, ppm -> Referencing.mirrored(ppm) - offset, expected);
        double forwardOffset = Numbers.best(forward, 2, 0.4);
        double reversedOffset = Numbers.best(reversed, 2, 0.4);
        boolean reverse = reversed.applyAsDouble(reversedOffset) > forward.applyAsDouble(forwardOffset) + CONVINCING;
        double offset = reverse ? reversedOffset : forwardOffset;
        return new Referencing(referencing.h(), referencing.n(), referencing.carbons(), reverse)
                .plus(0, 0, 0, 0, offset, 0, 0, offset);
    }

    private static double fit(List<double[]> samples, DoubleUnaryOperator carbonyl, Expectations expected) {
        double sum = 0;
        for (double[] sample : samples) {
            double[] ppm = {sample[Slot.CA], sample[Slot.CB], carbonyl.applyAsDouble(sample[Slot.C])};
            int channels = Slot.channels(ppm, 0);
            double density = 1e-7;
            for (int index = 0; index < expected.kinds() * Expectations.STRUCTURES; index++) {
                density += expected.abundance(index / Expectations.STRUCTURES)
                        * expected.carbons(
                                index / Expectations.STRUCTURES, index % Expectations.STRUCTURES, ppm, 0, channels);
            }
            sum += Math.log(density);
        }
        return sum;
    }
}
