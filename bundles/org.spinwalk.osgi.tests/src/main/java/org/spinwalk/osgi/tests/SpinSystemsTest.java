package org.spinwalk.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.spinwalk.api.assign.Alternative;
import org.spinwalk.api.assign.Assignment;
import org.spinwalk.api.assign.Leftover;
import org.spinwalk.api.data.Dataset;
import org.spinwalk.api.data.Peak;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.Spin;
import org.spinwalk.api.data.SpinSystem;
import org.spinwalk.api.data.SpinSystemTable;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.simulate.Imperfections;
import org.spinwalk.workflow.Comparison;

/** The traps of forming spin systems, each laid on purpose in otherwise perfect lists. */
class SpinSystemsTest {
    private static final Sequence CHAIN = Sequence.of("MKTAYILNGSEVPFDQRWATLGHCIEKSDVNPALYQGTF");

    private Trial trial;

    @BeforeEach
    void simulate() throws InputException {
        trial = Trial.of(CHAIN, Trial.USUAL, new Imperfections(0.5, 0, 0), false);
    }

    private void assertCarbons(Assignment assignment, int... residues) {
        for (int residue : residues) {
            for (String atom : List.of("CA", "CB", "C")) {
                assertEquals(
                        trial.truth(residue, atom),
                        Trial.ppm(assignment.shifts(), residue, atom),
                        0.25,
                        residue + " " + atom);
            }
        }
    }

    @Test
    void glycineSerineThreonineProlineAndTheFirstResidueGetTheirCarbons() throws InputException {
        Assignment assignment = trial.assign();
        trial.check(assignment, 1);
        assertCarbons(assignment, 1, 3, 9, 10, 13, 20, 22, 28, 32);
        assertEquals(Double.NaN, Trial.ppm(assignment.shifts(), 13, "H"));
    }

    @Test
    void aResidueWithoutAnAmideHasTheCarbonsThatItsSuccessorSaw() throws InputException {
        Assignment assignment = trial.changing(".*", peaks -> peaks.filter(peak -> !trial.isOn(peak, 17)))
                .assign();
        assertEquals(Double.NaN, Trial.ppm(assignment.shifts(), 17, "H"));
        assertCarbons(assignment, 17);
    }

    @Test
    void twoAmidesUnderOneHsqcPeakAreBothAssigned() throws InputException {
        double h = trial.truth(6, "H") - trial.truth(26, "H");
        double n = trial.truth(6, "N") - trial.truth(26, "N");
        Assignment assignment = trial.changing("hsqc", peaks -> peaks.filter(peak -> !trial.isOn(peak, 26)))
                .changing(
                        "hn.*|cbcaconh",
                        peaks -> peaks.map(peak -> trial.isOn(peak, 26)
                                ? new Peak(
                                        List.of(
                                                peak.ppm().get(0) + h,
                                                peak.ppm().get(1) + n,
                                                peak.ppm().get(2)),
                                        peak.height(),
                                        "",
                                        0)
                                : peak))
                .assign();
        assertEquals(trial.truth(6, "N"), Trial.ppm(assignment.shifts(), 26, "N"), 0.05);
        assertEquals(trial.truth(6, "N"), Trial.ppm(assignment.shifts(), 6, "N"), 0.05);
        assertCarbons(assignment, 5, 6, 25, 26);
    }

    @Test
    void ownAndPrecedingCarbonsThatCoincideShareTheirPeak() throws InputException {
        double own = trial.truth(16, "CA");
        double before = trial.truth(15, "CA");
        Assignment assignment = trial.changing(
                        "hncacb",
                        peaks -> peaks.filter(peak ->
                                !trial.isOn(peak, 16) || Math.abs(peak.ppm().get(2) - before) > 0.2))
                .changing(
                        "hncacb|cbcaconh",
                        peaks -> peaks.map(peak -> (trial.isOn(peak, 15) || trial.isOn(peak, 16))
                                        && Math.abs(peak.ppm().get(2) - before) < 0.2
                                ? new Peak(List.of(peak.ppm().get(0), peak.ppm().get(1), own), peak.height(), "", 0)
                                : peak))
                .assign();
        SpinSystem system = assignment.alternatives().stream()
                .filter(each -> each.chosen() && each.residue() == 15)
                .findFirst()
                .orElseThrow()
                .system();
        assertArrayEquals(
                new double[] {own, own},
                new double[] {system.ppm(Spin.parse("CA")), system.ppm(Spin.parse("CA-1"))},
                0.15);
    }

    @Test
    void truncationWigglesAreSeenThrough() throws InputException {
        Assignment assignment = trial.changing(
                        "hncacb|cbcaconh",
                        peaks -> peaks.flatMap(peak -> DoubleStream.of(0, -0.9, 0.9)
                                .mapToObj(step -> new Peak(
                                        List.of(
                                                peak.ppm().get(0),
                                                peak.ppm().get(1),
                                                peak.ppm().get(2) + step),
                                        peak.height() * (step == 0 ? 1 : -0.12),
                                        "",
                                        0))))
                .assign();
        trial.check(assignment, 1);
        assertEquals(
                List.of(),
                Comparison.of(assignment.shifts(), trial.answer(), 0.5).differing());
    }

    @Test
    void sideChainAmidesAreLeftOverEvenWithCarbonsAndAFreeResidue() throws InputException {
        // An Asn NH2 shows CB, CA and the side-chain carbonyl on both protons, much as the residue after the Asn does.
        Map<String, List<Double>> thirdAxes = Map.of(
                "hsqc",
                List.of(0.0),
                "hnco",
                List.of(176.9),
                "cbcaconh",
                List.of(trial.truth(8, "CA"), trial.truth(8, "CB")));
        Trial spoiled = trial.changing(".*", peaks -> peaks.filter(peak -> !trial.isOn(peak, 9)));
        for (Map.Entry<String, List<Double>> list : thirdAxes.entrySet()) {
            spoiled = spoiled.changing(
                    list.getKey(),
                    peaks -> Stream.concat(
                            peaks,
                            Stream.of(7.61, 6.93)
                                    .flatMap(h -> list.getValue().stream()
                                            .map(x -> new Peak(
                                                    x == 0 ? List.of(h, 113.4) : List.of(h, 113.4, x), 8e5, "", 0)))));
        }
        Assignment assignment = spoiled.changing(
                        "hsqc", peaks -> Stream.concat(peaks, Stream.of(new Peak(List.of(10.15, 129.4), 8e5, "", 0))))
                .assign();
        assertEquals(Double.NaN, Trial.ppm(assignment.shifts(), 9, "H"));
        List<Leftover> sideChains = assignment.leftovers().stream()
                .filter(leftover -> leftover.reason().startsWith("side-chain"))
                .toList();
        assertTrue(
                sideChains.stream()
                        .anyMatch(leftover -> leftover.system().shifts().size() == 5),
                "the NH2");
        assertTrue(sideChains.stream().anyMatch(leftover -> leftover.system().ppm(Spin.H) > 10), "the indole");
    }

    @Test
    void aTableWithAWrongShiftAndAProlineRowIsAssigned() throws InputException {
        List<SpinSystem> rows = IntStream.rangeClosed(2, CHAIN.length())
                .mapToObj(residue -> {
                    Map<Spin, Double> shifts = Stream.of("H", "N", "CA", "CB", "CA-1", "CB-1")
                            .map(Spin::parse)
                            .collect(Collectors.toMap(
                                    spin -> spin, spin -> trial.truth(residue + spin.offset(), spin.atom())));
                    shifts.values().removeIf(ppm -> ppm.isNaN());
                    shifts.computeIfPresent(Spin.parse("CB"), (spin, ppm) -> residue == 19 ? 63.0 : ppm);
                    return new SpinSystem("r" + residue, shifts);
                })
                .toList();
        Assignment assignment = new Trial(
                        new Dataset(CHAIN, List.of(), Optional.of(new SpinSystemTable(rows)), Optional.empty()),
                        trial.answer())
                .assign();
        assertEquals(
                rows.stream().map(SpinSystem::name).toList(),
                assignment.alternatives().stream()
                        .filter(Alternative::chosen)
                        .map(each -> each.system().name())
                        .toList());
        assertEquals(trial.truth(19, "CB"), Trial.ppm(assignment.shifts(), 19, "CB"), 0.01);
    }
}
