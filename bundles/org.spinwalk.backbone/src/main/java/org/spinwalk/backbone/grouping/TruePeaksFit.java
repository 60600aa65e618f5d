package org.spinwalk.backbone.grouping;

import java.util.Arrays;
import org.spinwalk.api.assign.Settings;
import org.spinwalk.backbone.lists.Scatter;
import org.spinwalk.backbone.model.Numbers;
import org.spinwalk.backbone.model.Slot;

/** Fits {@link TruePeaks} for one list to the peaks that the strips now hold. */
final class TruePeaksFit {
    private static final double PRIOR_WEIGHT = 5;
    private static final double MOST_DETECTED = 0.97;
    private static final double LEAST_DETECTED = 0.01;
    private static final double LEAST_HEIGHT_SPREAD = 0.3;

    private final int list;
    private final PeakModel model;
    private final TruePeaks old;
    private final Tally[] found = new Tally[Slot.COUNT + 1];
    private final Tally[] logHeight = new Tally[Slot.COUNT + 1];
    private final Tally[] positive = TruePeaks.unknownSigns();
    private final Tally[] shadows = TruePeaks.usualShadows();
    /** Squared deviations in H, N, the third axis and height. */
    private final Tally[] squares;

    private final double[] scales;

    TruePeaksFit(int list, PeakModel model) {
        this.list = list;
        this.model = model;
        old = model.real(list);
        scales = new double[] {
            old.scatter().h(), old.scatter().n(), old.scatter().x(), old.heightSpread()
        };
        squares = Arrays.stream(scales)
                .mapToObj(scale -> new Tally(scale * scale, 0, PRIOR_WEIGHT))
                .toArray(Tally[]::new);
        Arrays.setAll(found, slot -> new Tally(old.detection()[slot], 0, PRIOR_WEIGHT));
        Arrays.setAll(logHeight, slot -> new Tally(old.logHeight()[slot], 0, PRIOR_WEIGHT));
    }

    /** Counts a strip as a backbone amide with this weight. */
    void add(Strip strip, double weight) {
        for (int slot = 0; slot <= Slot.AMIDE; slot++) {
            if (old.detection()[slot] > 0) {
                Line line = strip.best.lines()[slot];
                Pick pick = line.picks()[list];
                if (pick != null || !strip.best.excused(slot, list, model)) {
                    found[slot].add(pick != null, weight);
                }
                if (pick != null) {
                    addPosition(strip, line, pick, weight);
                    addHeight(strip, slot, pick, weight);
                }
            }
        }
    }

    TruePeaks result(Settings settings) {
        double[] detection = new double[found.length];
        Arrays.setAll(
                detection,
                slot -> old.detection()[slot] == 0
                        ? 0
                        : Numbers.clamp(found[slot].mean(), LEAST_DETECTED, MOST_DETECTED));
        double[] scale = Arrays.stream(squares)
                .mapToDouble(tally -> Math.sqrt(tally.mean()))
                .toArray();
        return new TruePeaks(
                new Scatter(scale[0], scale[1], scale[2]).unless(settings),
                detection,
                positive,
                Arrays.stream(logHeight).mapToDouble(Tally::mean).toArray(),
                Math.max(scale[3], LEAST_HEIGHT_SPREAD),
                shadows);
    }

    private void addPosition(Strip strip, Line line, Pick pick, double weight) {
        addDeviation(0, pick.point().h() - strip.h, 1 / (scales[0] * scales[0] * strip.precisionH), weight);
        addDeviation(1, pick.point().n() - strip.n, 1 / (scales[1] * scales[1] * strip.precisionN), weight);
        if (line.precision() > 0) {
            addDeviation(2, pick.x() - line.ppm(), 1 / (scales[2] * scales[2] * line.precision()), weight);
        }
    }

    private void addHeight(Strip strip, int slot, Pick pick, double weight) {
        if (pick.hasHeight()) {
            double residual = pick.logHeight() - strip.strength - old.logHeight()[slot];
            logHeight[slot].add(
                    pick.logHeight() - strip.strength, weight * Numbers.influence(residual, old.heightSpread()));
            addDeviation(3, residual, 1.0 / (strip.best.picks().size() + 1), weight);
            positive[TruePeaks.signClass(slot, model.standard(slot, pick.x()))].add(pick.positive(), weight);
            for (Shadow shadow : Shadow.values()) {
                shadows[shadow.ordinal()].add(pick.shadow() == shadow, weight);
            }
        }
    }

    /** A peak pulls the centre towards itself by its leverage, so its deviation from that centre is too small. */
    private void addDeviation(int axis, double deviation, double leverage, double weight) {
        if (leverage < 0.95) {
            double free = deviation / Math.sqrt(1 - leverage);
            squares[axis].add(free * free * Numbers.influence(free, scales[axis]), weight);
        }
    }
}
