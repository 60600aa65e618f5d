package org.spinwalk.backbone.grouping;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spinwalk.backbone.lists.Point;
import org.spinwalk.backbone.lists.Scatter;
import org.spinwalk.backbone.model.Numbers;

/**
 * How densely a list's unexplained peaks lie around each of its peaks: noise, wiggles and, in a C(CO)NH, side-chain
 * carbons. Some lie anywhere, and some on the strips of real amides.
 */
final class FalsePeaks {
    private static final double BIN = 2;
    /** However clean a list looks, it is expected to hold this many false peaks, plus this share of its length. */
    private static final double LEAST_COUNT = 4;

    private static final double LEAST_SHARE = 0.01;
    private static final double PRIOR_WEIGHT = 10;
    private static final double[] USUAL_SHADOWS = {0.7, 0.15, 0.15};

    private final PickedList list;
    private final double[] falsity;

    /** Takes, for each pick of the list, the probability that it is false. */
    FalsePeaks(PickedList list, double... falsity) {
        this.list = list;
        this.falsity = falsity.clone();
    }

    /**
     * The log density of false peaks at each pick.
     *
     * @param strips H and N of the amides
     * @param anywhere the density, over H and N, of a peak that is on no strip
     */
    double[] logDensities(List<double[]> strips, Scatter scatter, ToDoubleFunction<Point> anywhere) {
        double count = StatUtils.sum(falsity) + LEAST_COUNT + LEAST_SHARE * falsity.length;
        double[] position = positions(strips, scatter, anywhere);
        double[] third = thirdAxis();
        double[] looks = looks();
        return IntStream.range(0, falsity.length)
                .mapToDouble(index -> Math.log(count * position[index] * third[index] * looks[index]))
                .toArray();
    }

    private double[] positions(List<double[]> strips, Scatter scatter, ToDoubleFunction<Point> anywhere) {
        List<Pick> picks = list.picks();
        double[] on = new double[picks.size()];
        // An HSQC peak marks its own strip, which says nothing about whether it is real.
        for (double[] strip : list.list().isPlane() ? List.<double[]>of() : strips) {
            for (Pick pick : list.near(strip[0], strip[1], scatter)) {
                on[pick.id() - picks.get(0).id()] += Numbers.tailed(pick.point().h() - strip[0], 1.5 * scatter.h())
                        * Numbers.tailed(pick.point().n() - strip[1], 1.5 * scatter.n())
                        / strips.size();
            }
        }
        double[] off = picks.stream().map(Pick::point).mapToDouble(anywhere).toArray();
        Tally onStrips = new Tally(0.5, 0, PRIOR_WEIGHT);
        for (int index = 0; index < on.length; index++) {
            onStrips.add(on[index] / (on[index] + off[index]), falsity[index]);
        }
        double share = onStrips.mean();
        return IntStream.range(0, on.length)
                .mapToDouble(index -> share * on[index] + (1 - share) * off[index])
                .toArray();
    }

    private double[] thirdAxis() {
        double[] density = new double[falsity.length];
        Arrays.fill(density, 1);
        if (list.list().isPlane()) {
            return density;
        }
        Map<Long, Double> weights = new HashMap<>();
        long[] bins = list.picks().stream()
                .mapToLong(pick -> Math.round(pick.x() / BIN))
                .toArray();
        for (int index = 0; index < bins.length; index++) {
            weights.merge(bins[index], falsity[index], Double::sum);
        }
        double total = StatUtils.sum(falsity) + 2 * PRIOR_WEIGHT;
        for (int index = 0; index < bins.length; index++) {
            double near = weights.get(bins[index]) / 2
                    + (weights.getOrDefault(bins[index] - 1, 0.0) + weights.getOrDefault(bins[index] + 1, 0.0)) / 4;
            density[index] = (near + 2 * PRIOR_WEIGHT / weights.size()) / (total * BIN);
        }
        return density;
    }

    /** The density of each pick's height, sign and shadow among false peaks. */
    private double[] looks() {
        List<Pick> picks = list.picks();
        double middle = Numbers.median(picks.stream().filter(Pick::hasHeight).mapToDouble(Pick::logHeight), 0);
        Tally height = new Tally(middle - 0.5, 1, PRIOR_WEIGHT);
        Tally positive = new Tally(
                picks.stream()
                        .mapToDouble(pick -> pick.positive() ? 0.9 : 0.1)
                        .average()
                        .orElseThrow(),
                0,
                PRIOR_WEIGHT);
        Tally[] shadows = Arrays.stream(USUAL_SHADOWS)
                .mapToObj(share -> new Tally(share, 0, PRIOR_WEIGHT))
                .toArray(Tally[]::new);
        for (int index = 0; index < falsity.length; index++) {
            Pick pick = picks.get(index);
            if (pick.hasHeight()) {
                height.add(pick.logHeight(), falsity[index]);
                positive.add(pick.positive(), falsity[index]);
                for (Shadow shadow : Shadow.values()) {
                    shadows[shadow.ordinal()].add(pick.shadow() == shadow, falsity[index]);
                }
            }
        }
        return picks.stream()
                .mapToDouble(pick -> pick.hasHeight()
                        ? Numbers.tailed(pick.logHeight() - height.mean(), Math.max(0.3, 0.85 * height.deviation()))
                                * positive.chance(pick.positive())
                                * shadows[pick.shadow().ordinal()].chance(true)
                        : 1)
                .toArray();
    }
}
