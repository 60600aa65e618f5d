package org.spinwalk.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Measurement;

/** The paper's peak comparer: looks for a predicted peak in the lists of one kind of experiment. */
final class Spectra {
    private final Map<Experiment.Transfer, List<Found>> peaks = new EnumMap<>(Experiment.Transfer.class);
    private final Map<Experiment.Transfer, double[]> firsts = new EnumMap<>(Experiment.Transfer.class);
    private final double transmitter;

    /** A peak of some experiment, and the sum of its two distances from where it was predicted. */
    record Found(String experiment, double first, double second, double distance) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s (%.3f, %.3f)", experiment, first, second);
        }
    }

    /** Peaks are kept both ways round, which also serves a multiple-quantum list with either order of axes. */
    Spectra(List<Measurement> measurements, double transmitter) {
        this.transmitter = transmitter;
        for (Experiment.Transfer transfer : Experiment.Transfer.values()) {
            peaks.put(
                    transfer,
                    measurements.stream()
                            .filter(each -> each.experiment().transfer() == transfer)
                            .flatMap(each -> each.list().peaks().stream()
                                    .flatMap(peak -> Stream.of(
                                            new Found(
                                                    each.experiment().name(),
                                                    peak.ppm().get(0),
                                                    peak.ppm().get(1),
                                                    0),
                                            new Found(
                                                    each.experiment().name(),
                                                    peak.ppm().get(1),
                                                    peak.ppm().get(0),
                                                    0))))
                            .sorted(Comparator.comparingDouble(Found::first).thenComparingDouble(Found::second))
                            .toList());
            firsts.put(
                    transfer,
                    peaks.get(transfer).stream().mapToDouble(Found::first).toArray());
        }
    }

    Optional<Found> find(Experiment.Transfer transfer, double first, double second, double tolerance) {
        double[] sorted = firsts.get(transfer);
        Found best = null;
        for (int index = Math.abs(Arrays.binarySearch(sorted, first - tolerance - 1e-9) + 1);
                index < sorted.length && sorted[index] <= first + tolerance;
                index++) {
            Found peak = peaks.get(transfer).get(index);
            double distance = Math.abs(peak.first() - first) + Math.abs(peak.second() - second);
            if (Math.abs(peak.second() - second) <= tolerance && (best == null || distance < best.distance())) {
                best = new Found(peak.experiment(), peak.first(), peak.second(), distance);
            }
        }
        return Optional.ofNullable(best);
    }

    /** The 2Q or 3Q peak of two or three spins, seen at one shift: at n times the offset less their sum (Table II). */
    Optional<Found> multipleQuantum(double seen, double tolerance, double... spins) {
        return find(
                spins.length == 2 ? Experiment.Transfer.DOUBLE_QUANTUM : Experiment.Transfer.TRIPLE_QUANTUM,
                spins.length * transmitter - Arrays.stream(spins).sum(),
                seen,
                tolerance);
    }

    /** The TOCSY or relayed COSY peak of two spins. */
    Optional<Found> relayed(double one, double other, double tolerance) {
        return find(Experiment.Transfer.TOTAL, one, other, tolerance)
                .or(() -> find(Experiment.Transfer.RELAYED, one, other, tolerance));
    }
}
