package org.spinwalk.proton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spinwalk.api.data.Experiment;

/** The shifts from which a search fills a template: some that are given, then others that peaks tie to them. */
final class Pool {
    private static final int MOST_IN_CHAIN = 24;
    private static final int MOST_ATTACHED = 50;
    private static final double AROMATIC_ABOVE = 5.6;

    final double[] shifts;

    private final PeakScores scores;
    private final Predicate<Cross> claimed;
    private final double[][][] pairs;

    private Pool(double[] shifts, PeakScores scores, Predicate<Cross> claimed) {
        this.shifts = shifts;
        this.scores = scores;
        this.claimed = claimed;
        pairs = new double[shifts.length][shifts.length][];
    }

    /** For a spin system: the shifts that share peaks through bonds with the given ones, or with each other. */
    static Pool throughBonds(PeakScores scores, Predicate<Cross> claimed, double... given) {
        List<Plane> planes = scores.planes.throughBonds();
        double close = 2 * planes.get(0).deviation;
        List<Double> first = distinct(partners(planes, Arrays.stream(given)), close, given);
        // A shift that the TOCSY lacks on both lines may still be in the NOESY on both.
        scores.planes
                .of(Experiment.Transfer.SPACE)
                .filter(space -> given.length > 1)
                .ifPresent(space -> distinct(partners(List.of(space), DoubleStream.of(given[0])), close, given).stream()
                        .filter(ppm -> space.at(given[1], ppm) != null
                                && first.stream().noneMatch(other -> Math.abs(other - ppm) < close))
                        .forEach(first::add));
        ToDoubleFunction<Double> tie = ppm -> ties(planes, ppm, Arrays.stream(given));
        double[] firm = first.stream()
                .filter(ppm -> tie.applyAsDouble(ppm) > 0.25 * given.length + 0.3)
                .mapToDouble(Double::doubleValue)
                .toArray();
        double[] taken = DoubleStream.concat(
                        Arrays.stream(given), first.stream().mapToDouble(Double::doubleValue))
                .toArray();
        Map<Double, Double> rank = new TreeMap<>();
        first.forEach(ppm -> rank.put(ppm, 2 * tie.applyAsDouble(ppm) + ties(planes, ppm, Arrays.stream(firm))));
        distinct(partners(planes, Arrays.stream(firm)), close, taken)
                .forEach(ppm -> rank.put(ppm, ties(planes, ppm, Arrays.stream(firm)) - 0.5));
        return best(given, rank, MOST_IN_CHAIN, scores, claimed);
    }

    /**
     * For rings and amides: the shifts that NOESY ties to the given ones, and those that are coupled among the rings.
     *
     * @param barred shifts that cannot be, since they are backbone amides
     */
    static Pool throughSpace(PeakScores scores, Predicate<Cross> claimed, DoublePredicate barred, double... given) {
        List<Plane> bonds = scores.planes.throughBonds();
        List<Plane> space = scores.planes.of(Experiment.Transfer.SPACE).stream().toList();
        double close = 2 * bonds.get(0).deviation;
        double[] near = partners(space, Arrays.stream(given).filter(ppm -> ppm < AROMATIC_ABOVE))
                .toArray();
        DoubleStream rings = bonds.stream()
                .flatMap(plane -> plane.peaks.stream())
                .filter(peak -> peak.low() > AROMATIC_ABOVE)
                .flatMapToDouble(peak -> DoubleStream.of(peak.high(), peak.low()));
        DoubleStream twins = space.stream()
                .flatMapToDouble(plane -> Arrays.stream(near)
                        .filter(ppm -> ppm > AROMATIC_ABOVE)
                        .flatMap(ppm -> plane.line(ppm).stream()
                                .filter(peak -> peak.low() > AROMATIC_ABOVE && !(plane.rank(peak) < 0.7))
                                .mapToDouble(peak -> peak.partner(ppm))));
        Map<Double, Double> rank = new TreeMap<>();
        for (double ppm : distinct(
                Stream.of(Arrays.stream(near), rings, twins).flatMapToDouble(Function.identity()), close, given)) {
            boolean coupled = ppm > AROMATIC_ABOVE
                    && partners(bonds, DoubleStream.of(ppm)).anyMatch(other -> other > AROMATIC_ABOVE);
            if (coupled || !barred.test(ppm)) {
                rank.put(
                        ppm,
                        ties(space, ppm, Arrays.stream(given)) + (ppm > AROMATIC_ABOVE ? 2 : 0) + (coupled ? 1 : 0));
            }
        }
        return best(given, rank, MOST_ATTACHED, scores, claimed);
    }

    /** The log likelihood ratio of two of its shifts being so related. */
    double score(int one, int other, Relation relation) {
        if (pairs[one][other] == null) {
            pairs[one][other] = scores.of(shifts[one], shifts[other], claimed);
            pairs[other][one] = pairs[one][other];
        }
        return pairs[one][other][relation.ordinal()];
    }

    /** The means of runs of close values, without those that are close to a taken one. */
    static List<Double> distinct(DoubleStream values, double close, double... taken) {
        double[] sorted = values.sorted().toArray();
        List<Double> means = new ArrayList<>();
        int start = 0;
        for (int index = 1; index <= sorted.length; index++) {
            if (index == sorted.length
                    || sorted[index] - sorted[index - 1] > close
                    || sorted[index] - sorted[start] > 2 * close) {
                double mean = StatUtils.mean(sorted, start, index - start);
                if (Arrays.stream(taken).noneMatch(other -> Math.abs(other - mean) < close)) {
                    means.add(mean);
                }
                start = index;
            }
        }
        return means;
    }

    private static Pool best(
            double[] given, Map<Double, Double> rank, int most, PeakScores scores, Predicate<Cross> claimed) {
        return new Pool(
                DoubleStream.concat(
                                Arrays.stream(given),
                                rank.entrySet().stream()
                                        .filter(entry -> entry.getValue() >= 0)
                                        .sorted(Map.Entry.<Double, Double>comparingByValue()
                                                .reversed())
                                        .limit(most)
                                        .mapToDouble(Map.Entry::getKey))
                        .toArray(),
                scores,
                claimed);
    }

    private static DoubleStream partners(List<Plane> planes, DoubleStream shifts) {
        return shifts.flatMap(ppm ->
                planes.stream().flatMap(plane -> plane.line(ppm).stream()).mapToDouble(peak -> peak.partner(ppm)));
    }

    /** About how many of some shifts have a peak with one. */
    private static double ties(List<Plane> planes, double ppm, DoubleStream others) {
        return others.map(other -> {
                    double best = 0;
                    for (Plane plane : planes) {
                        Cross peak = plane.at(ppm, other);
                        best = peak == null ? best : Math.max(best, Math.sqrt(peak.closeness(ppm, other)));
                    }
                    return best;
                })
                .sum();
    }
}
