package org.spinwalk.io.sparky;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinwalk.api.data.Peak;
import org.spinwalk.api.data.PeakList;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.io.TextFile;

class SparkyPeakReaderTest {
    private static PeakList read(String text) throws InputException {
        TextFile file = TextFile.of("hnca.list", text.replace('|', '\n'));
        assertTrue(new SparkyPeakReader().recognises(file));
        return (PeakList) new SparkyPeakReader().read(file);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Assignment w1 w2 w3 Data Height||?-?-? 8.1 120.5 55.2 -3e5",
                "My sample, 298 K|# note|assignment W1 W2 W3 height|M-1N-CA-H 8.1 120.5 55.2 -300000",
                "Assignment w1 w2 w3 Volume Data Height lw1 (hz)|?-?-? 8.1 120.5 55.2 9e6 ga -3e5 21.0 a remark",
                "Assignment w1 w2 w3 Volume Data Height|?-?-? 8.1 120.5 55.2 -3e5",
                "Assignment w1 w2 w3 w1 (Hz) w2 (Hz) w3 (Hz) Data Height|?-?-? 8.1 120.5 55.2 4860.0 7326.4 8330.1 -3e5",
                "Assignment w1 w2 w3 Height Volume|?-?-? 8,1 120,5 55,2 -3,0E+05 nan",
                "Assignment w1 w2 w3 Height|8.1 120.5 55.2 -3e5",
                "w1 w2 w3 Height|8.1\t120.5\t55.2\t-3e5",
                "G2CA-N-H 8.1 120.5 55.2 -300000 12",
                "8.1 120.5 55.2 -3e5"
            })
    void readsOnePeakHoweverItIsLaidOut(String text) throws InputException {
        Peak peak = read(text).peaks().get(0);
        assertEquals(List.of(8.1, 120.5, 55.2), peak.ppm());
        assertEquals(-3e5, peak.height());
    }

    @Test
    void proseAboutAxesIsNoHeader() {
        assertFalse(new SparkyPeakReader()
                .recognises(new TextFile("notes.txt", List.of("In the HSQC w1 is N and w2 is H"))));
    }

    @Test
    void aSmallHeightIsNoAxisWhenTheLabelsSaySo() throws InputException {
        assertEquals(
                new Peak(List.of(8.1, 120.5), 12.5, "?-?", 1),
                read("?-? 8.1 120.5 12.5").peaks().get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "Assignment w1 w2|; 1; no peaks",
                "Assignment w1 w2 Height|?-? 8.1 120.5 1e5|?-? 8.1 1e5; 3; 2 values where the list has 3",
                "Assignment w1 w2|?-? 8.1 120.5 55.1; 2; 3 values where the list has 2",
                "Assignment w1 w2|?-? 8.1 12O.5; 2; '12O.5' is not a number",
                "Assignment w1 w2|?-? 8.1 nan; 2; 'nan' is not a number",
                "Assignment w1 w2|?-? 4860.0 7326.4; 2; in ppm",
                "Assignment w1 w2 Height|?-? 8.1 120.5 tall; 2; the height",
                "?-? 8.1 120.5|?-? 8.2|?-? 8.3 121.5; 2; 1 values"
            })
    void namesTheLineAndTheFault(String text, int line, String fault) {
        InputException error = assertThrows(InputException.class, () -> read(text));
        assertEquals(line, error.line());
        assertTrue(
                error.getMessage().startsWith("hnca.list, line " + line)
                        && error.getMessage().contains(fault),
                error.getMessage());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void whatIsWrittenIsReadBack(long seed) throws InputException {
        SplittableRandom random = new SplittableRandom(seed);
        List<Peak> peaks = IntStream.range(0, 40)
                .mapToObj(index -> new Peak(
                        random.ints(2 + seed % 3, -5000, 200_000)
                                .mapToObj(value -> value / 1000.0)
                                .toList(),
                        seed > 3 ? Double.NaN : random.nextInt(-9999, 9999),
                        "A" + index + "N-H",
                        index + 3))
                .toList();
        assertEquals(
                peaks,
                read(new SparkyPeakWriter().write(new PeakList(peaks)).orElseThrow())
                        .peaks());
    }
}
