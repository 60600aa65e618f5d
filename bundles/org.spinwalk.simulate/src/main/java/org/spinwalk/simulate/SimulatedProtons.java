package org.spinwalk.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.spinwalk.api.data.Edge;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.ProtonGroup;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.Shift;
import org.spinwalk.api.data.ShiftList;
import org.spinwalk.api.data.Topology;
import org.spinwalk.api.data.TopologyCatalogue;

/** A sequence with proton shifts, and the 2D peaks that they give. Distances are made up; there is no structure. */
final class SimulatedProtons {
    /** By the number of couplings between two protons, how often a TOCSY shows them, and how tall. */
    private static final double[] RELAYED = {0, 1, 1, 0.85, 0.45, 0.25};

    private static final double[] FADING = {0, 1, 0.6, 0.35, 0.2, 0.15};
    private static final double STAYS_HELICAL = 0.88;
    private static final int DISTANT_CONTACTS = 4;

    private final Sequence sequence;
    private final List<Topology> chain;
    private final RandomGenerator random;
    /** By residue and spin; NaN for a spin that has no shift of its own. */
    private final double[][] ppm;

    private final boolean[] helical;

    /** Takes the shifts from a list if there is one, and draws them otherwise. */
    SimulatedProtons(
            Sequence sequence, TopologyCatalogue catalogue, Optional<ShiftList> given, RandomGenerator random) {
        this.sequence = sequence;
        this.random = random;
        chain = sequence.residues().stream().map(catalogue::topology).toList();
        ppm = new double[chain.size()][];
        helical = new boolean[chain.size()];
        for (int residue = 0; residue < ppm.length; residue++) {
            int index = residue;
            ppm[residue] = chain.get(residue).groups().stream()
                    .flatMapToDouble(group -> Arrays.stream(given.map(list -> lookUp(list, index, group))
                                    .orElseGet(() -> draw(index, group)))
                            .limit(group.paired() ? 2 : 1))
                    .toArray();
            helical[residue] = (residue == 0 || helical[residue - 1]) == random.nextDouble() < STAYS_HELICAL;
        }
    }

    ShiftList answer() {
        List<Shift> shifts = new ArrayList<>();
        for (int residue = 0; residue < ppm.length; residue++) {
            List<Integer> spins = chain.get(residue).spins();
            for (int spin = 0; spin < spins.size(); spin++) {
                ProtonGroup group = chain.get(residue).groups().get(spins.get(spin));
                int first = spins.indexOf(spins.get(spin));
                if (!Double.isNaN(ppm[residue][spin])) {
                    shifts.add(new Shift(
                            sequence.number(residue),
                            sequence.type(residue),
                            group.paired() && !Double.isNaN(ppm[residue][first + 1])
                                    ? group.member(spin - first)
                                    : group.whole(),
                            ppm[residue][spin],
                            1));
                }
            }
        }
        return new ShiftList(shifts);
    }

    void addPeaks(Experiment.Transfer transfer, SimulatedList list) {
        for (int residue = 0; residue < ppm.length; residue++) {
            Topology topology = chain.get(residue);
            List<Integer> spins = topology.spins();
            int[][] steps = topology.steps();
            for (int one = 0; one < steps.length; one++) {
                for (int other = one + 1; other < steps.length; other++) {
                    boolean geminal = spins.get(one).equals(spins.get(other)) && steps[one][other] == 1;
                    boolean contact = topology.contacts().contains(new Edge(spins.get(one), spins.get(other)));
                    add(
                            list,
                            ppm[residue][one],
                            ppm[residue][other],
                            height(
                                    transfer,
                                    contact && transfer == Experiment.Transfer.SPACE ? 1 : steps[one][other],
                                    geminal));
                }
            }
            if (transfer == Experiment.Transfer.SPACE && residue > 0) {
                addBetweenResidues(residue, list);
            }
        }
    }

    private double height(Experiment.Transfer transfer, int steps, boolean geminal) {
        int capped = Math.min(steps, RELAYED.length - 1);
        boolean shown = steps < Topology.UNCOUPLED
                && switch (transfer) {
                    case COUPLING -> steps == 1;
                    case RELAYED -> steps <= 2;
                    default -> random.nextDouble() < RELAYED[capped];
                };
        return shown ? FADING[capped] * (geminal && transfer == Experiment.Transfer.SPACE ? 6 : 1) : 0;
    }

    private void addBetweenResidues(int residue, SimulatedList list) {
        boolean helix = helical[residue];
        boolean proline = sequence.type(residue) == ResidueType.PRO;
        contact(list, residue - 1, "HA", residue, proline ? "HD" : "H", helix && !proline ? 0.3 : 2);
        contact(list, residue - 1, "H", residue, "H", helix ? 1 : random.nextBoolean() ? 0.08 : 0);
        contact(list, residue - 1, "HB", residue, "H", 0.3);
        contact(list, residue - 1, "HG", residue, "H", random.nextBoolean() ? 0.1 : 0);
        if (helix && residue >= 3) {
            contact(list, residue - 3, "HA", residue, "H", 0.2);
            contact(list, residue - 2, "H", residue, "H", 0.1);
        }
        for (int count = 0; count < DISTANT_CONTACTS; count++) {
            double[] far = ppm[random.nextInt(ppm.length)];
            add(
                    list,
                    ppm[residue][count % 2 == 0 ? 0 : random.nextInt(ppm[residue].length)],
                    far[random.nextInt(far.length)],
                    0.08);
        }
    }

    private void contact(SimulatedList list, int residue, String group, int other, String otherGroup, double height) {
        shifts(residue, group)
                .forEach(first -> shifts(other, otherGroup).forEach(second -> add(list, first, second, height)));
    }

    private DoubleStream shifts(int residue, String start) {
        Topology topology = chain.get(residue);
        List<Integer> spins = topology.spins();
        return IntStream.range(0, spins.size())
                .filter(spin ->
                        topology.groups().get(spins.get(spin)).name().matches("H".equals(start) ? start : start + ".*"))
                .mapToDouble(spin -> ppm[residue][spin]);
    }

    private void add(SimulatedList list, double one, double other, double height) {
        if (height > 0 && Math.abs(one - other) > 0.04) {
            double tall = SimulatedList.TALL * height * Math.exp(0.4 * random.nextGaussian());
            list.add(List.of(one, other), tall);
            list.add(List.of(other, one), tall);
        }
    }

    private double[] lookUp(ShiftList list, int residue, ProtonGroup group) {
        ToDoubleFunction<String> shift = atom -> list.shifts().stream()
                .filter(each -> each.residue() == sequence.number(residue)
                        && each.atom().equals(atom))
                .mapToDouble(Shift::ppm)
                .findFirst()
                .orElse(Double.NaN);
        double whole = shift.applyAsDouble(group.whole());
        return Double.isNaN(whole)
                ? new double[] {shift.applyAsDouble(group.member(0)), shift.applyAsDouble(group.member(1))}
                : new double[] {whole, Double.NaN};
    }

    private double[] draw(int residue, ProtonGroup group) {
        if (residue == 0 && "H".equals(group.name()) || group.labile() && random.nextBoolean()) {
            return new double[] {Double.NaN, Double.NaN};
        }
        double middle = group.mean() + group.deviation() * random.nextGaussian();
        double half = group.split() * Math.exp(0.4 * random.nextGaussian()) / 2;
        return group.paired() && random.nextDouble() > group.equivalent()
                ? new double[] {middle + half, middle - half}
                : new double[] {middle, Double.NaN};
    }
}
