package org.spinwalk.backbone.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spinwalk.backbone.model.Slot;

/** Combines a strip's lines into whole choices, best first: IPASS's search of all combinations, as a beam. */
final class ChoiceSearch {
    private final PeakModel model;
    private final LineSearch search;
    private final double faint;

    private record Aliphatic(LineSearch.Pair alpha, LineSearch.Pair beta, double typing, double rank) {}

    private record Ranked(Aliphatic aliphatic, LineSearch.Pair carbonyl, double rank) {}

    ChoiceSearch(PeakModel model, Strip strip, List<List<Pick>> near, ToDoubleFunction<Pick> cost) {
        this.model = model;
        faint = strip.faint();
        search = new LineSearch(model, strip, near, cost);
    }

    Choice best() {
        return choices(6, 1, 0).get(0);
    }

    /**
     * At least one choice.
     *
     * @param width the number of pairs of lines to try for each atom
     * @param margin how far below the best a choice may rank
     */
    List<Choice> choices(int width, int most, double margin) {
        List<LineSearch.Pair> betas = search.pairs(Slot.CB, width);
        List<Aliphatic> aliphatics = new ArrayList<>();
        for (LineSearch.Pair alpha : search.pairs(Slot.CA, width)) {
            for (LineSearch.Pair beta : betas) {
                if (compatible(alpha, beta)) {
                    double typing = Math.log(density(0, alpha.own(), beta.own())
                            * density(Slot.PREVIOUS, alpha.previous(), beta.previous()));
                    aliphatics.add(new Aliphatic(alpha, beta, typing, typing + score(alpha) + score(beta)));
                }
            }
        }
        List<LineSearch.Pair> carbonyls = search.pairs(Slot.C, width);
        List<Ranked> ranked = new ArrayList<>();
        for (Aliphatic aliphatic : top(aliphatics, Aliphatic::rank, most, margin)) {
            for (LineSearch.Pair carbonyl : carbonyls) {
                ranked.add(new Ranked(aliphatic, carbonyl, aliphatic.rank() + carbonyl.rank()));
            }
        }
        Line amide = search.amide();
        List<Choice> choices = new ArrayList<>();
        for (Ranked each : top(ranked, Ranked::rank, most, margin)) {
            Aliphatic aliphatic = each.aliphatic();
            LineSearch.Pair carbonyl = each.carbonyl();
            choices.add(new Choice(
                    new Line[] {
                        aliphatic.alpha().own(),
                        aliphatic.beta().own(),
                        carbonyl.own(),
                        aliphatic.alpha().previous(),
                        aliphatic.beta().previous(),
                        carbonyl.previous(),
                        amide
                    },
                    aliphatic.typing() + carbonyl.rank() - score(carbonyl),
                    faint));
        }
        return choices;
    }

    private static <T> List<T> top(List<T> all, ToDoubleFunction<T> rank, int most, double margin) {
        double best = Double.NEGATIVE_INFINITY;
        for (T each : all) {
            best = Math.max(best, rank.applyAsDouble(each));
        }
        double least = best - margin;
        all.removeIf(each -> rank.applyAsDouble(each) < least);
        all.sort(Comparator.comparingDouble(rank).reversed());
        return all.subList(0, Math.min(most, all.size()));
    }

    private static double score(LineSearch.Pair pair) {
        return pair.own().score() + pair.previous().score();
    }

    /** Ser and Thr CB lie among the CA shifts, so both atoms may reach for one peak. */
    private static boolean compatible(LineSearch.Pair alpha, LineSearch.Pair beta) {
        return !alpha.own().sharesPeakWith(beta.own())
                && !alpha.own().sharesPeakWith(beta.previous())
                && !alpha.previous().sharesPeakWith(beta.own())
                && !alpha.previous().sharesPeakWith(beta.previous());
    }

    private double density(int first, Line alpha, Line beta) {
        return model.background.aliphatic(
                model.standard(first + Slot.CA, alpha.ppm()),
                model.standard(first + Slot.CB, beta.ppm()),
                -beta.misses());
    }
}
