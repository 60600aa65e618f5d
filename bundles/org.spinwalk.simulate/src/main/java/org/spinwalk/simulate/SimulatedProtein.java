package org.spinwalk.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.EnumeratedDistribution;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.Pair;
import org.spinwalk.api.data.ExpectedPeak;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.SecondaryStructure;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.Shift;
import org.spinwalk.api.data.ShiftList;
import org.spinwalk.api.data.Spin;
import org.spinwalk.api.statistics.Gaussian;
import org.spinwalk.api.statistics.Population;
import org.spinwalk.api.statistics.ShiftStatistics;

/** A sequence with a random secondary structure and backbone shifts drawn to suit it, and the peaks that they give. */
final class SimulatedProtein {
    /** How tall an amide's peaks are varies by this much, as a logarithm. */
    private static final double STRENGTH_SPREAD = 0.35;
    /** Rough shifts and deviations of atoms that the backbone statistics lack, by the start of their names. */
    private static final Map<String, double[]> OTHER_ATOMS =
            Map.of("HA", new double[] {4.35, 0.45}, "CG", new double[] {27, 4}, "CD", new double[] {28, 8});

    private static final String WITH_CG = "EIKLMPQRTV";
    private static final String WITH_CD = "IKLPR";

    private static final double HEIGHT_SPREAD = 0.2;
    /** Amides in a strand are too far apart for most of their NOESY peaks. */
    private static final double STRAND_CONTACT = 0.3;

    private final Sequence sequence;
    /** By residue, the shift of each atom. */
    private final List<Map<String, Double>> shifts = new ArrayList<>();

    private final List<SecondaryStructure> structures = new ArrayList<>();
    private final double[] strength;
    /** H and N of every side-chain amide proton. */
    private final List<double[]> sideChains = new ArrayList<>();

    private final RandomGenerator random;

    SimulatedProtein(Sequence sequence, ShiftStatistics statistics, boolean deuterated, RandomGenerator random) {
        this.sequence = sequence;
        this.random = random;
        strength = new double[sequence.length()];
        for (int residue = 0; residue < sequence.length(); residue++) {
            ResidueType type = sequence.type(residue);
            SecondaryStructure before = residue == 0 ? SecondaryStructure.COIL : structures.get(residue - 1);
            SecondaryStructure structure = draw(
                    List.of(SecondaryStructure.values()),
                    each -> statistics.share(type, each) * statistics.persistence(before, each),
                    random);
            structures.add(structure);
            Map<String, Double> atoms = new TreeMap<>();
            put(
                    atoms,
                    draw(
                                    statistics.carbons(type, structure, sequence.precedesProline(residue), deuterated),
                                    Population::share,
                                    random)
                            .carbons(),
                    "CA",
                    "CB",
                    "C");
            if (residue > 0 && type != ResidueType.PRO) {
                put(atoms, statistics.amide(type, structure, sequence.type(residue - 1)), "H", "N");
            }
            Stream.of(
                            "HA",
                            WITH_CG.indexOf(type.letter()) >= 0 ? "CG" : "",
                            WITH_CD.indexOf(type.letter()) >= 0 ? "CD" : "")
                    .filter(OTHER_ATOMS::containsKey)
                    .forEach(atom -> atoms.put(
                            atom, OTHER_ATOMS.get(atom)[0] + OTHER_ATOMS.get(atom)[1] * random.nextGaussian()));
            shifts.add(atoms);
            strength[residue] = Math.exp(STRENGTH_SPREAD * random.nextGaussian());
            statistics.sideChainAmide(type).ifPresent(gaussian -> addSideChain(type, sample(gaussian)));
        }
    }

    /** One of the options, with odds in proportion to their weights. */
    static <T> T draw(List<T> options, ToDoubleFunction<T> weight, RandomGenerator random) {
        return new EnumeratedDistribution<>(
                        random,
                        options.stream()
                                .map(option -> Pair.create(option, weight.applyAsDouble(option)))
                                .toList())
                .sample();
    }

    /** The shift of a spin seen from a residue; NaN when there is no such atom. */
    double ppm(int residue, Spin spin) {
        int other = residue + spin.offset();
        return other < 0 || other >= shifts.size()
                ? Double.NaN
                : shifts.get(other).getOrDefault(spin.atom(), Double.NaN);
    }

    /** The backbone shifts. */
    ShiftList answer() {
        return new ShiftList(IntStream.range(0, shifts.size())
                .boxed()
                .flatMap(residue -> Stream.of("H", "N", "C", "CA", "CB")
                        .filter(shifts.get(residue)::containsKey)
                        .map(atom -> new Shift(
                                sequence.number(residue),
                                sequence.type(residue),
                                atom,
                                shifts.get(residue).get(atom),
                                1)))
                .toList());
    }

    void addPeaks(Experiment experiment, SimulatedList list) {
        for (int residue = 0; residue < sequence.length(); residue++) {
            for (ExpectedPeak expected : experiment.peaks()) {
                addExpected(residue, expected, list);
            }
        }
        if (experiment.nuclei().size() == 2) {
            sideChains.forEach(hn -> list.add(List.of(hn[0], hn[1]), 0.7 * SimulatedList.TALL));
        }
    }

    private void addExpected(int residue, ExpectedPeak expected, SimulatedList list) {
        List<Double> ppm =
                expected.spins().stream().map(spin -> ppm(residue, spin)).toList();
        Spin last = expected.spins().get(ppm.size() - 1);
        boolean distant = "H".equals(last.atom())
                && last.offset() != 0
                && structures.get(residue) == SecondaryStructure.STRAND
                && random.nextDouble() > STRAND_CONTACT;
        if (!distant && !ppm.contains(Double.NaN)) {
            list.add(
                    ppm,
                    SimulatedList.TALL
                            * expected.height()
                            * strength[residue]
                            * Math.exp(HEIGHT_SPREAD * random.nextGaussian()));
        }
    }

    private void addSideChain(ResidueType type, double... hn) {
        double half = type == ResidueType.TRP ? 0 : 0.33 + 0.05 * random.nextGaussian();
        DoubleStream.of(hn[0] + half, hn[0] - half).distinct().forEach(h -> sideChains.add(new double[] {h, hn[1]}));
    }

    private void put(Map<String, Double> atoms, Gaussian gaussian, String... names) {
        double[] drawn = sample(gaussian);
        IntStream.range(0, names.length)
                .filter(axis -> !Double.isNaN(drawn[axis]))
                .forEach(axis -> atoms.put(names[axis], drawn[axis]));
    }

    private double[] sample(Gaussian gaussian) {
        return new MultivariateNormalDistribution(
                        random,
                        unboxed(gaussian.mean()),
                        gaussian.covariance().stream()
                                .map(SimulatedProtein::unboxed)
                                .toArray(double[][]::new))
                .sample();
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
