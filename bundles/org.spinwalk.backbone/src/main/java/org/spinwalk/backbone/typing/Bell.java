package org.spinwalk.backbone.typing;

import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.spinwalk.api.statistics.Gaussian;

/** A Gaussian of up to three shifts, ready to be evaluated on any subset of them. */
public final class Bell {
    /** Degrees of freedom of the heavy-tailed form, and its covariance as a share of the Gaussian's. */
    private static final double FREEDOM = 7;

    private static final double CORE = 0.85;

    private final double[] mean = new double[3];
    /** By set of channels: xx, yy, zz, then twice xy, xz and yz of the inverse covariance; 0 for an absent shift. */
    private final double[][] precision = new double[8][6];

    private final double[] normalHeight = new double[8];
    private final double[] tailedHeight = new double[8];

    public Bell(Gaussian gaussian) {
        int size = gaussian.mean().size();
        RealMatrix covariance = MatrixUtils.createRealMatrix(size, size);
        int real = 0;
        for (int row = 0; row < size; row++) {
            boolean exists = !gaussian.mean().get(row).isNaN();
            mean[row] = exists ? gaussian.mean().get(row) : 0;
            real |= exists ? 1 << row : 0;
            for (int column = 0; column < size; column++) {
                covariance.setEntry(row, column, gaussian.covariance().get(row).get(column));
            }
        }
        normalHeight[0] = 1;
        tailedHeight[0] = 1;
        for (int channels = 1; channels < 1 << size; channels++) {
            if ((channels & ~real) == 0) {
                prepare(channels, covariance);
            }
        }
    }

    /** The Gaussian density of the shifts from ppm[first] on these channels; 0 when one names an absent atom. */
    public double normal(double[] ppm, int first, int channels) {
        return normalHeight[channels] * Math.exp(-distance(ppm, first, channels) / 2);
    }

    /** The same with the tails of Student's t, since ring currents and metals put real shifts far out. */
    public double tailed(double[] ppm, int first, int channels) {
        double base = 1 + distance(ppm, first, channels) / (CORE * FREEDOM);
        double fourth = base * base * base * base;
        return tailedHeight[channels]
                / switch (Integer.bitCount(channels)) {
                    case 2 -> fourth * Math.sqrt(base);
                    case 3 -> fourth * base;
                    default -> fourth;
                };
    }

    private double distance(double[] ppm, int first, int channels) {
        double x = (channels & 1) == 0 ? 0 : ppm[first] - mean[0];
        double y = (channels & 2) == 0 ? 0 : ppm[first + 1] - mean[1];
        double z = (channels & 4) == 0 ? 0 : ppm[first + 2] - mean[2];
        double[] inverse = precision[channels];
        return x * (x * inverse[0] + y * inverse[3] + z * inverse[4])
                + y * (y * inverse[1] + z * inverse[5])
                + z * z * inverse[2];
    }

    private void prepare(int channels, RealMatrix covariance) {
        int size = Integer.bitCount(channels);
        int[] axes = new int[size];
        for (int index = 0, left = channels; index < size; index++, left &= left - 1) {
            axes[index] = Integer.numberOfTrailingZeros(left);
        }
        CholeskyDecomposition cholesky = new CholeskyDecomposition(covariance.getSubMatrix(axes, axes));
        RealMatrix inverse = cholesky.getSolver().getInverse();
        for (int row = 0; row < size; row++) {
            precision[channels][axes[row]] = inverse.getEntry(row, row);
            for (int column = row + 1; column < size; column++) {
                precision[channels][2 + axes[row] + axes[column]] = 2 * inverse.getEntry(row, column);
            }
        }
        double volume = Math.sqrt(cholesky.getDeterminant());
        normalHeight[channels] = Math.pow(2 * Math.PI, -size / 2.0) / volume;
        tailedHeight[channels] = Gamma.gamma((FREEDOM + size) / 2)
                / Gamma.gamma(FREEDOM / 2)
                * Math.pow(CORE * FREEDOM * Math.PI, -size / 2.0)
                / volume;
    }
}
