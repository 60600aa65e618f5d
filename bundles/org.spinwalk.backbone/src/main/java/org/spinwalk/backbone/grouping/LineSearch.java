package org.spinwalk.backbone.grouping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spinwalk.backbone.model.Numbers;
import org.spinwalk.backbone.model.Slot;
import org.spinwalk.backbone.typing.Background;

/** Finds the ways in which a strip's peaks can show one atom in its own residue and in the one before. */
final class LineSearch {
    /** By atom, the separation in ppm at which two peaks of a strip merge half of the time. */
    private static final double[] RESOLUTION = {0.45, 0.45, 0.25};
    /** A merged peak lies up to this share of the way from the own carbon to the preceding one. */
    private static final double PULL = 0.45;

    private static final double HOPELESS_PEAK = -6;

    private final PeakModel model;
    private final int lists;
    /** By slot, the picks that could fill it, best first. */
    private final List<List<Offer>> offers = new ArrayList<>();

    /** An atom in both residues; its rank counts the shifts' density for a random residue. */
    record Pair(Line own, Line previous, double rank) {}

    private record Offer(Pick pick, double gain) {}

    /**
     * Weighs the picks.
     *
     * @param near by list, the picks that the strip may use
     * @param cost what using each costs
     */
    LineSearch(PeakModel model, Strip strip, List<List<Pick>> near, ToDoubleFunction<Pick> cost) {
        this.model = model;
        lists = near.size();
        for (int slot = 0; slot <= Slot.AMIDE; slot++) {
            List<Offer> found = new ArrayList<>();
            for (int list = 0; list < lists; list++) {
                if (model.real(list).detection()[slot] == 0) {
                    continue;
                }
                for (Pick pick : near.get(list)) {
                    if (slot == Slot.AMIDE || Background.allows(Slot.atom(slot), model.standard(slot, pick.x()))) {
                        double gain = model.gain(pick, slot, strip) - cost.applyAsDouble(pick);
                        if (gain > HOPELESS_PEAK) {
                            found.add(new Offer(pick, gain));
                        }
                    }
                }
            }
            found.sort((one, other) -> Double.compare(other.gain(), one.gain()));
            offers.add(found);
        }
    }

    /** The chance that two peaks of this slot's atom, so far apart, are picked as one. */
    static double merging(int slot, double apart) {
        double ratio = apart / RESOLUTION[Slot.atom(slot)];
        return 1 / (1 + ratio * ratio * ratio * ratio);
    }

    /** The strip's best peak in each 2D list. */
    Line amide() {
        Pick[] picks = new Pick[lists];
        double gain = 0;
        for (Offer offer : offers.get(Slot.AMIDE)) {
            int list = offer.pick().list();
            if (picks[list] == null && offer.gain() > miss(list, Slot.AMIDE, 0)) {
                picks[list] = offer.pick();
                gain += offer.gain();
            }
        }
        return new Line(Double.NaN, 0, picks, gain, misses(Slot.AMIDE, picks, null, 0), 0);
    }

    /** The best pairs for one atom, best first; the pair with neither line is always among them. */
    List<Pair> pairs(int atom, int width) {
        int previous = atom + Slot.PREVIOUS;
        List<Pair> pairs = new ArrayList<>();
        for (Line own : lines(atom, null, width)) {
            for (Line before : lines(previous, own, width)) {
                boolean merged = !before.absent() && liesUnder(before, own, previous);
                pairs.add(pair(atom, merged ? own.blurred(PULL * Math.abs(own.ppm() - before.ppm())) : own, before));
            }
            Line hidden = hiddenUnder(own, previous);
            if (liesUnder(hidden, own, previous)) {
                pairs.add(pair(atom, own.blurred(hidden.blur() / 2), hidden));
            }
        }
        pairs.sort((one, other) -> Double.compare(other.rank(), one.rank()));
        List<Pair> kept = new ArrayList<>();
        for (Pair pair : pairs) {
            if (kept.size() < width || pair.own().absent() && pair.previous().absent()) {
                kept.add(pair);
            }
        }
        return kept;
    }

    private Pair pair(int atom, Line own, Line previous) {
        return new Pair(own, previous, rank(atom, own) + rank(atom + Slot.PREVIOUS, previous));
    }

    private double rank(int slot, Line line) {
        if (line.absent()) {
            // Glycine is forgiven a missing CB, which only the whole choice can tell.
            return Slot.atom(slot) == Slot.CB ? Math.max(line.score(), Math.log(0.1)) : line.score();
        }
        return line.score() + Math.log(model.background.carbon(Slot.atom(slot), model.standard(slot, line.ppm())));
    }

    /** The absent line, and one through each offer; own is the same atom's line that has had first pick, or null. */
    private List<Line> lines(int slot, Line own, int width) {
        List<Line> lines = new ArrayList<>();
        Pick[] none = new Pick[lists];
        lines.add(new Line(Double.NaN, 0, none, 0, misses(slot, none, null, 0), 0));
        for (Offer anchor : offers.get(slot)) {
            if (lines.size() > width) {
                break;
            }
            if (!taken(anchor.pick(), own)) {
                Line line = through(anchor, slot, own);
                if (isNew(line, lines)) {
                    lines.add(line);
                }
            }
        }
        return lines;
    }

    private static boolean isNew(Line line, List<Line> lines) {
        for (Line other : lines) {
            if (other.hasSamePeaksAs(line)) {
                return false;
            }
        }
        return true;
    }

    private static boolean taken(Pick pick, Line own) {
        return own != null && own.picks()[pick.list()] != null && own.picks()[pick.list()].id() == pick.id();
    }

    /** The line made of one peak and of the best match for it in each other list. */
    private Line through(Offer anchor, int slot, Line own) {
        Pick[] picks = new Pick[lists];
        double[] gains = new double[lists];
        double[] fits = new double[lists];
        int home = anchor.pick().list();
        picks[home] = anchor.pick();
        gains[home] = anchor.gain();
        for (Offer offer : offers.get(slot)) {
            int list = offer.pick().list();
            double apart = offer.pick().x() - anchor.pick().x();
            double scale = Math.sqrt(deviation(list) * deviation(list) + deviation(home) * deviation(home));
            if (list != home && Math.abs(apart) < 0.3 + 5 * scale && !taken(offer.pick(), own)) {
                double fit = offer.gain() + Numbers.logTailed(apart, scale) - miss(list, slot, 0);
                if (fit > fits[list]) {
                    fits[list] = fit;
                    picks[list] = offer.pick();
                    gains[list] = offer.gain();
                }
            }
        }
        double precision = 0;
        double sum = 0;
        for (int list = 0; list < lists; list++) {
            if (picks[list] != null) {
                double weight = 1 / (deviation(list) * deviation(list));
                precision += weight;
                sum += weight * picks[list].x();
            }
        }
        double ppm = sum / precision;
        double gain = 0;
        double agreement = Math.sqrt(2 * Math.PI / precision);
        for (int list = 0; list < lists; list++) {
            if (picks[list] != null) {
                gain += gains[list];
                agreement *= Numbers.tailed(picks[list].x() - ppm, deviation(list));
            }
        }
        double hiding = own == null || own.absent() ? 0 : merging(slot, ppm - own.ppm());
        return new Line(ppm, precision, picks, gain + Math.log(agreement), misses(slot, picks, own, hiding), 0);
    }

    /** The preceding carbon with no peak of its own, because it coincides with the own one. */
    private Line hiddenUnder(Line own, int slot) {
        double resolution = RESOLUTION[Slot.atom(slot)];
        Pick[] none = new Pick[lists];
        return new Line(own.ppm(), 0, none, Math.log(2 * resolution), misses(slot, none, own, 1), resolution / 2);
    }

    /** Whether some list would show a preceding carbon only as part of the own one's peak. */
    private boolean liesUnder(Line previous, Line own, int slot) {
        for (int list = 0; list < lists; list++) {
            if (previous.picks()[list] == null
                    && own.picks()[list] != null
                    && model.real(list).detection()[slot] > 0.2) {
                return merging(slot, previous.ppm() - own.ppm()) > 0.1;
            }
        }
        return false;
    }

    private double misses(int slot, Pick[] picks, Line own, double hiding) {
        double misses = 0;
        for (int list = 0; list < lists; list++) {
            if (picks[list] == null && model.real(list).detection()[slot] > 0) {
                misses += miss(list, slot, hiding > 0 && own.picks()[list] != null ? hiding : 0);
            }
        }
        return misses;
    }

    private double miss(int list, int slot, double hiding) {
        return Math.log(1 - model.real(list).detection()[slot] * (1 - hiding));
    }

    private double deviation(int list) {
        return model.real(list).scatter().x();
    }
}
