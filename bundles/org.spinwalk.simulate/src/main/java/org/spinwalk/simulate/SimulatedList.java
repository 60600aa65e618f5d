package org.spinwalk.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.spinwalk.api.data.ExpectedPeak;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Nucleus;
import org.spinwalk.api.data.Peak;
import org.spinwalk.api.data.PeakList;
import org.spinwalk.api.data.SecondaryStructure;
import org.spinwalk.api.data.Spin;
import org.spinwalk.api.simulate.Imperfections;

/** Makes one experiment's peak list: scattered, with close peaks merged, weak ones lost and false ones added. */
final class SimulatedList {
    private static final double TALL = 1e6;
    private static final double HEIGHT_SPREAD = 0.2;
    private static final Map<Nucleus, Double> SCATTER = Map.of(Nucleus.H, 0.003, Nucleus.N, 0.03, Nucleus.C, 0.06);
    private static final Map<Nucleus, Double> RESOLUTION = Map.of(Nucleus.H, 0.015, Nucleus.N, 0.15, Nucleus.C, 0.3);
    /** Amides in a strand are too far apart for most of their NOESY peaks. */
    private static final double STRAND_CONTACT = 0.3;

    private final SimulatedProtein protein;
    private final Experiment experiment;
    private final List<Nucleus> nuclei;
    private final RandomGenerator random;
    private final List<Peak> peaks = new ArrayList<>();

    SimulatedList(SimulatedProtein protein, Experiment experiment, RandomGenerator random) {
        this.protein = protein;
        this.experiment = experiment;
        this.random = random;
        nuclei = experiment.nuclei();
    }

    /** Empty when the sequence gives no peak. */
    Optional<PeakList> make(Imperfections imperfections) {
        for (int residue = 0; residue < protein.sequence.length(); residue++) {
            for (ExpectedPeak expected : experiment.peaks()) {
                addExpected(residue, expected);
            }
        }
        if (nuclei.size() == 2) {
            protein.sideChains.forEach(hn -> add(List.of(hn[0], hn[1]), 0.7 * TALL));
        }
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
                                .toList(),
                        peak.height(),
                        "",
                        0))
                .sorted(Comparator.comparing(peak -> peak.ppm().get(0)))
                .toList();
        return scattered.isEmpty() ? Optional.empty() : Optional.of(new PeakList(scattered));
    }

    private void addExpected(int residue, ExpectedPeak expected) {
        List<Double> ppm = expected.spins().stream()
                .map(spin -> protein.ppm(residue, spin))
                .toList();
        Spin last = expected.spins().get(ppm.size() - 1);
        boolean distant = "H".equals(last.atom())
                && last.offset() != 0
                && protein.structures.get(residue) == SecondaryStructure.STRAND
                && random.nextDouble() > STRAND_CONTACT;
        if (!distant && !ppm.contains(Double.NaN)) {
            add(
                    ppm,
                    TALL
                            * expected.height()
                            * protein.strength[residue]
                            * Math.exp(HEIGHT_SPREAD * random.nextGaussian()));
        }
    }

    private void add(List<Double> ppm, double height) {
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
