package org.spinwalk.backbone.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spinwalk.backbone.lists.Scatter;
import org.spinwalk.backbone.model.Numbers;

/** The strips of a protein, each with its best peaks, and how many of them use each peak. */
final class Strips {
    /** A strip that no HSQC peak vouches for is kept down to these log odds; the placer decides on it. */
    private static final double WORTH_KEEPING = -2;
    /** Peaks within this many deviations of each other may be of one strip. */
    private static final double SAME_STRIP = 3;

    final List<Strip> all = new ArrayList<>();

    private final int[] users;

    Strips(int picks) {
        users = new int[picks];
    }

    /** Whether a strip other than this one uses a pick. */
    boolean usedByOthers(Pick pick, List<Pick> own) {
        return users[pick.id()] > (own.contains(pick) ? 1 : 0);
    }

    /** Lets each strip in turn take its best peaks, paying for those that others hold. */
    void settle(PeakModel model) {
        for (Strip strip : all) {
            release(strip);
            choose(strip, model);
            hold(strip);
        }
        all.removeIf(strip -> {
            boolean dropped = !strip.rooted && strip.odds < WORTH_KEEPING;
            if (dropped) {
                release(strip);
            }
            return dropped;
        });
    }

    /** Starts strips where unused peaks meet: a second amide under one HSQC peak, or one that the HSQC lacks. */
    void discover(PeakModel model) {
        boolean[] tried = new boolean[users.length];
        for (PickedList list : model.lists) {
            for (Pick seed : list.picks()) {
                if (users[seed.id()] > 0 || tried[seed.id()]) {
                    continue;
                }
                List<Pick> unused = unusedAround(seed, model);
                if (unused.size() < 2) {
                    continue;
                }
                unused.forEach(pick -> tried[pick.id()] = true);
                Strip strip = new Strip(
                        Numbers.median(
                                unused.stream().mapToDouble(pick -> pick.point().h()), 0),
                        Numbers.median(
                                unused.stream().mapToDouble(pick -> pick.point().n()), 0),
                        false);
                choose(strip, model);
                choose(strip, model);
                if (strip.odds > WORTH_KEEPING) {
                    all.add(strip);
                    hold(strip);
                }
            }
        }
    }

    /** By pick, the probability that no amide explains it. */
    double[] falsity() {
        double[] falsity = new double[users.length];
        Arrays.fill(falsity, 1);
        all.forEach(strip -> strip.best.picks().forEach(pick -> falsity[pick.id()] *= 1 - strip.probability()));
        return falsity;
    }

    private List<Pick> unusedAround(Pick seed, PeakModel model) {
        Scatter own = model.real(seed.list()).scatter();
        List<Pick> unused = new ArrayList<>();
        for (int list = 0; list < model.lists.size(); list++) {
            Scatter scatter = model.real(list).scatter();
            PickedList other = model.lists.get(list);
            for (int index : other.list()
                    .near(
                            seed.point().h(),
                            seed.point().n(),
                            SAME_STRIP * Math.hypot(own.h(), scatter.h()),
                            SAME_STRIP * Math.hypot(own.n(), scatter.n()))) {
                if (users[other.picks().get(index).id()] == 0) {
                    unused.add(other.picks().get(index));
                }
            }
        }
        return unused;
    }

    private void choose(Strip strip, PeakModel model) {
        choose(strip, model, pick -> model.sharingCost(pick.id()));
        // A strip that is probably nothing must not make a real one pay for its own peaks.
        if (strip.odds < 0 && strip.best.picks().stream().anyMatch(pick -> users[pick.id()] > 0)) {
            choose(strip, model, pick -> Double.POSITIVE_INFINITY);
        }
        strip.recentre(model);
    }

    private void choose(Strip strip, PeakModel model, ToDoubleFunction<Pick> costIfUsed) {
        strip.best = new ChoiceSearch(
                        model,
                        strip,
                        strip.near(model),
                        pick -> users[pick.id()] > 0 ? costIfUsed.applyAsDouble(pick) : 0)
                .best();
        strip.odds = strip.best.score() + strip.best.typing() + model.pinning() + model.amidePrior(strip);
    }

    private void hold(Strip strip) {
        strip.best.picks().forEach(pick -> users[pick.id()]++);
    }

    private void release(Strip strip) {
        if (strip.best != null) {
            strip.best.picks().forEach(pick -> users[pick.id()]--);
        }
    }
}
