package org.spinwalk.backbone.links;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinwalk.api.data.ExpectedPeak;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Spin;
import org.spinwalk.api.placement.Link;
import org.spinwalk.backbone.lists.AmideList;
import org.spinwalk.backbone.lists.Point;
import org.spinwalk.backbone.model.Amide;

class LinksTest {
    /** The conditions of IPASS section 2.5. */
    @ParameterizedTest
    @CsvSource({
        "0.04, -0.04, NaN, false, RELIABLE",
        "0.04, NaN, NaN, true, RELIABLE",
        "0.3, 0.01, NaN, true, RELIABLE",
        "0.04, 0.06, NaN, false, LOOSE",
        "0.04, NaN, 0.01, false, LOOSE",
        "NaN, 0.45, NaN, false, LOOSE",
        "0.01, 0.6, NaN, false, WEAK",
        "NaN, NaN, NaN, true, WEAK",
        "0.01, 0.01, 0.7, true, WEAK"
    })
    void gradesFollowThePaper(double ca, double cb, double c, boolean contact, Link.Grade grade) {
        assertEquals(grade, LinkGrades.of(new double[] {ca, cb, c}, contact));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.06, 0.12, 0.25})
    void theToleranceIsLearnedFromTheDifferences(double deviation) {
        Random random = new Random(1);
        assertEquals(
                3 * deviation,
                Agreement.fit(DoubleStream.generate(() -> deviation * random.nextGaussian())
                                .limit(2000)
                                .toArray())
                        .tolerance(),
                0.6 * deviation);
    }

    @Test
    void exactMatchesOnACoarseGridProveLittle() {
        Random random = new Random(1);
        double[] shifts = DoubleStream.generate(() -> 56 + 4 * random.nextGaussian())
                .limit(200)
                .toArray();
        assertEquals(0, Agreement.grid(shifts), 0.01);
        double spacing = Agreement.grid(Arrays.stream(shifts)
                .map(shift -> 0.8 * Math.round(shift / 0.8))
                .toArray());
        assertEquals(0.8, spacing, 0.15);
        assertTrue(Agreement.fit(new double[100]).onGrid(spacing).density(0, 0) < 1 / spacing);
    }

    @Test
    void amidesThatSeeEachOtherInANoesyAreLikelyNeighbours() {
        List<Amide> amides = IntStream.range(0, 30)
                .mapToObj(index -> new Amide("s" + index, 7 + 0.1 * index, 105 + index, List.of(), 0))
                .toList();
        Experiment noesy = new Experiment(
                "NOESY", List.of("noesy"), List.of(new ExpectedPeak(List.of(Spin.H, Spin.N, Spin.parse("H-1")), 1)));
        // The third axis reads 0.1 ppm high, which the diagonal shows. Amides 3 and 9 see each other; 5 sees 20.
        List<Point> points = Stream.concat(
                        IntStream.range(0, 30).mapToObj(index -> List.of(index, index)),
                        Stream.of(List.of(3, 9), List.of(9, 3), List.of(5, 20)))
                .map(pair -> new Point(
                        amides.get(pair.get(0)).h(),
                        amides.get(pair.get(0)).n(),
                        amides.get(pair.get(1)).h() + 0.1,
                        1,
                        0))
                .toList();
        Contacts contacts = new Contacts(List.of(new AmideList("noesy", noesy, points)), amides);
        assertEquals(List.of("NOESY"), contacts.mutual(9, 3));
        assertEquals(List.of(), contacts.mutual(5, 20));
        assertTrue(
                contacts.score(3, 9) > contacts.score(5, 20) && contacts.score(5, 20) > 0 && contacts.score(3, 4) < 0);
    }
}
