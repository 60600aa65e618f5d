package org.spinwalk.simulate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Nucleus;
import org.spinwalk.api.data.Peak;
import org.spinwalk.api.data.PeakList;
import org.spinwalk.api.simulate.Imperfections;

/** Makes one experiment's peak list: scattered, with close peaks merged, weak ones lost and false ones added. */
final class SimulatedList {
    static final double TALL = 1e6;

    private static final Map<Nucleus, Double> SCATTER = Map.of(Nucleus.H, 0.003, Nucleus.N, 0.03, Nucleus.C, 0.06);
    private static final Map<Nucleus, Double> RESOLUTION = Map.of(Nucleus.H, 0.015, Nucleus.N, 0.15, Nucleus.C, 0.3);

    private final List<Nucleus> nuclei;
    private final RandomGenerator random;
    private final List<Peak> peaks = new ArrayList<>();

    SimulatedList(Experiment experiment, RandomGenerator random) {

        this.random = random;
        nuclei = experiment.nuclei();
    }

    /** The list of the peaks added; empty when there are none. */
    Optional<PeakList> make(Imperfections imperfections) {

        List<Peak> all = List.copyOf(peaks);
        // Sorted by a noisy height, so that the lost peaks are mostly, not only, the weakest.
        Map<Peak, Double> visibility = new IdentityHashMap<>();
        all.forEach(peak -> visibility.put(peak, Math.log(Math.abs(peak.height())) + 0.5 * random.nextGaussian()));
        peaks.sort(Comparator.comparing(visibility::get));
        peaks.subList(0, (int) (imperfections.lost() * peaks.size())).clear();
        for (int count = 0; count < Math.round(imperfections.spurious() * all.size()); count++) {
            peaks.add(spurious(all));
        }
        List<Peak> scattered = peaks.stream()
                .map(peak -> new Peak(
                        IntStream.range(0, nuclei.size())
                                .mapToObj(axis -> peak.ppm().get(axis)
                                        + imperfections.noise() * SCATTER.get(nuclei.get(axis)) * random.nextGaussian())
                                .map(ppm -> Math.round(1000 * ppm) / 1000.0)
                                .toList(),
                        BigDecimal.valueOf(peak.height())
                                .round(new MathContext(4))
                                .doubleValue(),
                        "",
                        0))
                .sorted(Comparator.comparing(peak -> peak.ppm().get(0)))
                .toList();
        return scattered.isEmpty() ? Optional.empty() : Optional.of(new PeakList(scattered));
    }

    /** Adds an ideal peak, merging it with one that is too close. */
    void add(List<Double> ppm, double height) {
        for (int index = 0; index < peaks.size(); index++) {
            Peak other = peaks.get(index);
            if (IntStream.range(0, ppm.size())
                    .allMatch(axis ->
                            Math.abs(ppm.get(axis) - other.ppm().get(axis)) < RESOLUTION.get(nuclei.get(axis)))) {
                double share = Math.abs(height) / (Math.abs(height) + Math.abs(other.height()));
                peaks.set(
                        index,
                        new Peak(
                                IntStream.range(0, ppm.size())
                                        .mapToObj(axis -> other.ppm().get(axis)
                                                + share
                                                        * (ppm.get(axis)
                                                                - other.ppm().get(axis)))
                                        .toList(),
                                height + other.height(),
                                "",
                                0));
                return;
            }
        }
        peaks.add(new Peak(ppm, height, "", 0));
    }

    /** A weak peak made of other peaks' coordinates; in a 3D list, half of them lie on a real strip. */
    private Peak spurious(List<Peak> real) {
        Peak strip = real.get(random.nextInt(real.size()));
        boolean onStrip = nuclei.size() > 2 && random.nextBoolean();
        List<Double> ppm = IntStream.range(0, nuclei.size())
                .mapToObj(axis -> onStrip && axis < 2
                        ? strip.ppm().get(axis)
                        : real.get(random.nextInt(real.size())).ppm().get(axis)
                                + 5 * RESOLUTION.get(nuclei.get(axis)) * random.nextGaussian())
                .toList();
        return new Peak(ppm, Math.copySign(0.2 * TALL * Math.exp(0.5 * random.nextGaussian()), strip.height()), "", 0);
    }
}
