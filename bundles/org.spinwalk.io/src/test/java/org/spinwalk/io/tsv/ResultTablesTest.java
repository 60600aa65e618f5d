package org.spinwalk.io.tsv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.spinwalk.api.assign.Alternative;
import org.spinwalk.api.assign.Assignment;
import org.spinwalk.api.assign.Finding;
import org.spinwalk.api.assign.Leftover;
import org.spinwalk.api.assign.PeakUse;
import org.spinwalk.api.assign.SequentialLink;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.ShiftList;
import org.spinwalk.api.data.Spin;
import org.spinwalk.api.data.SpinSystem;
import org.spinwalk.api.placement.Link;

class ResultTablesTest {
    private final SpinSystem formula =
            new SpinSystem("=1+1", Map.of(Spin.H, 8.1, Spin.N, 120.0, new Spin("CA", -1), 55.25));
    private final Assignment assignment = new Assignment(
            new Sequence(Sequence.of("MKP").residues(), 0),
            new ShiftList(List.of()),
            List.of(new Alternative(
                    1,
                    formula,
                    0.75,
                    true,
                    2.5,
                    List.of(new PeakUse("hnca.list", 7, new Spin("CA", -1))),
                    Optional.of(new SequentialLink(
                            "@s2", Map.of("CA", -0.02), List.of("15N-NOESY"), Optional.of(Link.Grade.RELIABLE))),
                    Optional.empty())),
            List.of(new Leftover(formula, "no carbons", List.of())),
            List.of(new Finding("-a\tb.list", "axes", "w1 = H", false)),
            Optional.empty());

    @Test
    void everyResidueHasARowAndChosenOnesShowTheirEvidence() {
        List<String> rows = new ResidueTable().write(assignment).lines().toList();
        assertEquals(
                List.of(
                        "0\tMET\tunassigned",
                        "1\tLYS\tchosen\t'=1+1\t0.750\t2.5\t'@s2 reliable: CA -0.02, 15N-NOESY\t\t8.100\t120.000\t\t\t\t55.250\t\t\tCA-1 hnca.list:7",
                        "2\tPRO\tproline"),
                rows.stream().skip(1).map(String::strip).toList());
        assertEquals(
                1,
                rows.stream().map(row -> row.split("\t", -1).length).distinct().count());
    }

    @Test
    void usersTextCannotBecomeAFormulaOrAColumn() {
        assertTrue(new LeftoverTable().write(assignment).contains("\n'=1+1\tno carbons\t"));
        assertTrue(new FindingTable().write(assignment).endsWith("\n'-a b.list\taxes\tw1 = H\n"));
    }
}
