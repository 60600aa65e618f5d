package org.spinwalk.proton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fills a template's spins from a pool, one after the other, keeping the best partial mappings. */
final class Beam {
    private static final int NONE = -1;
    private static final double HOPELESS_SHIFT = -10;
    private static final double MARGIN = 14;

    private final Template template;
    private final Pool pool;
    private final int width;

    private record State(int[] picks, double score) {}

    Beam(Template template, Pool pool, int width) {
        this.template = template;
        this.pool = pool;
        this.width = width;
    }

    /**
     * The mappings, best first.
     *
     * @param given by spin, the shifts that stay, which are the first of the pool; NaN elsewhere
     * @param spins those to fill, in order
     */
    List<Mapping> fill(double[] given, int... spins) {
        int[] start = new int[given.length];
        double score = 0;
        int used = 0;
        Arrays.fill(start, NONE);
        for (int spin = 0; spin < given.length; spin++) {
            if (!Double.isNaN(given[spin])) {
                score += template.usual(spin, given[spin]) + ties(start, spin, used);
                start[spin] = used;
                used++;
            }
        }
        List<State> states = List.of(new State(start, score));
        for (int spin : spins) {
            if (start[spin] == NONE && spin != template.amide) {
                states = extend(states, spin, used);
            }
        }
        return states.stream()
                .map(state -> new Mapping(
                        template,
                        Arrays.stream(state.picks())
                                .mapToDouble(pick -> pick == NONE ? Double.NaN : pool.shifts[pick])
                                .toArray(),
                        state.score()))
                .toList();
    }

    private List<State> extend(List<State> states, int spin, int firstFree) {
        double[] prior = Arrays.stream(pool.shifts)
                .map(ppm -> template.present(spin, ppm))
                .toArray();
        double absent = template.absent(spin);
        List<State> next = new ArrayList<>();
        double best = Double.NEGATIVE_INFINITY;
        for (State state : states) {
            int first = template.second[spin] ? state.picks()[spin - 1] : NONE;
            if (template.second[spin] && first == NONE) {
                next.add(state);
                continue;
            }
            next.add(new State(state.picks(), state.score() + absent));
            best = Math.max(best, state.score() + absent);
            // The members of a pair come in the pool's order, so that each pair is tried once.
            for (int pick = Math.max(firstFree, first + 1); pick < prior.length; pick++) {
                if (prior[pick] > HOPELESS_SHIFT && isFree(state.picks(), pick)) {
                    double score = state.score() + ties(state.picks(), spin, pick);
                    if (score + 2 > best - MARGIN) {
                        score += first == NONE
                                ? prior[pick]
                                : template.present(spin, pool.shifts[pick], pool.shifts[first]);
                        int[] picks = state.picks().clone();
                        picks[spin] = pick;
                        next.add(new State(picks, score));
                        best = Math.max(best, score);
                    }
                }
            }
        }
        double least = best - MARGIN;
        next.removeIf(state -> state.score() < least);
        next.sort((one, other) -> Double.compare(other.score(), one.score()));
        return next.subList(0, Math.min(width, next.size()));
    }

    private static boolean isFree(int[] picks, int pick) {
        for (int taken : picks) {
            if (taken == pick) {
                return false;
            }
        }
        return true;
    }

    private double ties(int[] picks, int spin, int pick) {
        double score = 0;
        for (int other = 0; other < picks.length; other++) {
            if (picks[other] != NONE && template.relations[spin][other] != Relation.NONE) {
                score += pool.score(picks[other], pick, template.relations[spin][other]);
            }
        }
        return score;
    }
}
