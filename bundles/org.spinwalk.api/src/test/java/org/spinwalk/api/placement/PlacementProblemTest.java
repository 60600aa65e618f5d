package org.spinwalk.api.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlacementProblemTest {
    private static final int NOTHING = PlacementProblem.NOTHING;

    /** Candidates 0 and 1 are two readings of one system; 3 can be compared with nobody. */
    private final PlacementProblem problem = new PlacementProblem(
            List.of(new Candidate(0, 1, 1), new Candidate(0, 1, 1), new Candidate(1, 1, 1), new Candidate(2, 0, 0)),
            List.of(List.of(new Site(0, 2), new Site(2, 1)), List.of(new Site(1, 3), new Site(2, 4), new Site(3, 0.5))),
            List.of(new Link(0, 2, 6, Link.Grade.LOOSE)),
            List.of(new Overlap(List.of(0, 3), 1.5)),
            0.25,
            -8,
            new SiteTyping() {
                @Override
                public double probability(int residue, int candidate) {
                    return 1;
                }

                @Override
                public double repeated(int residue, int candidate, int channels) {
                    return residue * channels;
                }
            });

    @Test
    void linkedNeighboursScoreTheirLinkLessWhatTheSiteRepeats() {
        assertEquals(2 + 4 + 0.25 + 6 - 1, problem.score(List.of(0, 2)), 1e-12);
    }

    @Test
    void neighboursThatShareAChannelAndHaveNoLinkClash() {
        assertEquals(1 + 3 + 0.25 - 8, problem.score(List.of(2, 1)), 1e-12);
    }

    @Test
    void theSecondUserOfAnOverlapPaysForIt() {
        assertEquals(2 + 0.5 + 0.25 - 1.5, problem.score(List.of(0, 3)), 1e-12);
        assertEquals(0.5, problem.score(List.of(NOTHING, 3)), 1e-12);
    }

    @Test
    void aSystemTwiceOrAForbiddenSiteIsImpossible() {
        assertEquals(Double.NEGATIVE_INFINITY, problem.score(List.of(0, 1)));
        assertEquals(Double.NEGATIVE_INFINITY, problem.score(List.of(3, NOTHING)));
    }
}
