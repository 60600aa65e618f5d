package org.spinwalk.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.spinwalk.api.assign.Assignment;
import org.spinwalk.api.assign.Finding;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.Shift;
import org.spinwalk.api.data.ShiftList;
import org.spinwalk.api.job.Progress;

class TerminalTest {
    @Test
    void progressIsSilentOnShortWorkAndSparingOnLong() {
        StringWriter text = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Progress progress = new ProgressLines(new PrintWriter(text), clock::get);
        for (int second = 1; second <= 7; second++) {
            clock.set(Duration.ofSeconds(second).toNanos());
            progress.advanced("grouping", second / 10.0);
        }
        assertEquals(
                List.of("spinwalk: grouping, 30%", "spinwalk: grouping, 60%"),
                text.toString().lines().toList());
    }

    @Test
    void theSummaryCountsAmidesAndNamesTheGaps() {
        Sequence sequence = new Sequence(Sequence.of("MKVPLAGW").residues(), 10);
        ShiftList shifts = new ShiftList(List.of(
                new Shift(11, ResidueType.LYS, "H", 8, 0.99),
                new Shift(12, ResidueType.VAL, "H", 8, 0.6),
                new Shift(13, ResidueType.PRO, "CA", 63, 0.99)));
        List<Finding> findings = List.of(
                new Finding("a.list", "read as", "HNCA", false),
                new Finding("a.list", "signs", "no heights", false),
                new Finding("a.list", "offset", "large", true),
                new Finding("a.list", "offset", "small", false));
        assertEquals(
                List.of(
                        "a.list  HNCA; no heights",
                        "",
                        "Offset: a.list: large",
                        "",
                        "Assigned 2 of 6 amides, 1 of them with confidence 0.9 or more. Spin systems left over: 0.",
                        "Shifts: 3, of which 2 have that confidence.",
                        "Doubtful: V12",
                        "Unassigned: L14-W17"),
                new Summary(new Assignment(sequence, shifts, List.of(), List.of(), findings, Optional.empty()))
                        .lines());
    }
}
