package org.spinwalk.partition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Measurement;

/**
 * A COSY cross peak and its duplicates (equation 9), from either side of the diagonal and any quantum filter.
 *
 * @param high the mean of their greater shifts
 * @param origins each one's experiment, file and line
 */
record SuperPeak(double high, double low, List<String> origins) {
    /** Merges the peaks of every COSY list. Peaks on the diagonal couple nothing and are dropped. */
    static List<SuperPeak> of(List<Measurement> measurements, double tolerance) {
        List<SuperPeak> single = measurements.stream()
                .filter(each -> each.experiment().transfer() == Experiment.Transfer.COUPLING)
                .flatMap(each -> each.list().peaks().stream()
                        .map(peak -> new SuperPeak(
                                Collections.max(peak.ppm()),
                                Collections.min(peak.ppm()),
                                List.of(each.experiment().name() + " " + each.source() + ":" + peak.line()))))
                .filter(peak -> peak.high - peak.low > tolerance)
                .sorted(Comparator.comparingDouble(SuperPeak::high)
                        .thenComparingDouble(SuperPeak::low)
                        .reversed())
                .toList();
        List<SuperPeak> merged = new ArrayList<>();
        for (SuperPeak peak : single) {
            int twin = IntStream.range(0, merged.size())
                    .filter(index -> Math.abs(merged.get(index).high - peak.high) <= tolerance
                            && Math.abs(merged.get(index).low - peak.low) <= tolerance)
                    .findFirst()
                    .orElse(-1);
            if (twin < 0) {
                merged.add(peak);
            } else {
                merged.set(twin, merged.get(twin).with(peak));
            }
        }
        return merged;
    }

    double end(int which) {
        return which == 0 ? high : low;
    }

    private SuperPeak with(SuperPeak other) {
        double share = 1.0 / (origins.size() + 1);
        return new SuperPeak(
                high + share * (other.high - high),
                low + share * (other.low - low),
                Stream.concat(origins.stream(), other.origins.stream()).toList());
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%.3f, %.3f)", high, low);
    }
}
