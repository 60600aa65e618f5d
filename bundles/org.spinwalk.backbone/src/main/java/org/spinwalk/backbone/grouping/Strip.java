package org.spinwalk.backbone.grouping;

import java.util.ArrayList;
import java.util.List;
import org.spinwalk.backbone.lists.Scatter;
import org.spinwalk.backbone.model.Numbers;
import org.spinwalk.backbone.model.Slot;

/** An amide while its peaks are being found: a position, a strength, and its best choice of peaks so far. */
final class Strip {
    /** The deviation of the log strength of amides. */
    private static final double STRENGTH_SPREAD = 0.5;

    private static final double USUALLY_FAINT = 0.05;
    private static final double FAINT_SLOPE = 3;

    /** Whether an HSQC peak started it. */
    final boolean rooted;

    double h;
    double n;
    /** The inverse variances of the position. */
    double precisionH = 1;

    double precisionN = 1;
    /** The log of how much taller its peaks are than usual. */
    double strength;

    Choice best;
    /** The log odds that it is an amide and not a chance meeting of false peaks. */
    double odds;

    Strip(double h, double n, boolean rooted) {
        this.h = h;
        this.n = n;
        this.rooted = rooted;
    }

    double probability() {
        return 1 / (1 + Math.exp(-odds));
    }

    /** The chance that it is so faint that it loses many peaks at once: small, unless those it has are weak. */
    double faint() {
        return Numbers.clamp(USUALLY_FAINT * Math.exp(-FAINT_SLOPE * strength), USUALLY_FAINT / 2, 0.8);
    }

    /** By list, the picks within reach. */
    List<List<Pick>> near(PeakModel model) {
        List<List<Pick>> near = new ArrayList<>();
        for (int list = 0; list < model.lists.size(); list++) {
            near.add(model.lists.get(list).near(h, n, model.real(list).scatter()));
        }
        return near;
    }

    /** Moves the position and strength to suit the chosen peaks. */
    void recentre(PeakModel model) {
        Tally meanH = new Tally(h, 0, 1);
        Tally meanN = new Tally(n, 0, 1);
        Tally height = new Tally(0, 0, 1 / (STRENGTH_SPREAD * STRENGTH_SPREAD));
        precisionH = 1;
        precisionN = 1;
        for (int slot = 0; slot <= Slot.AMIDE; slot++) {
            for (Pick pick : best.lines()[slot].picks()) {
                if (pick == null) {
                    continue;
                }
                TruePeaks real = model.real(pick.list());
                Scatter scatter = real.scatter();
                precisionH += 1 / (scatter.h() * scatter.h());
                precisionN += 1 / (scatter.n() * scatter.n());
                meanH.add(pick.point().h(), weight(pick.point().h() - h, scatter.h()));
                meanN.add(pick.point().n(), weight(pick.point().n() - n, scatter.n()));
                if (pick.hasHeight()) {
                    double excess = pick.logHeight() - real.logHeight()[slot];
                    height.add(excess, weight(excess - strength, real.heightSpread()));
                }
            }
        }
        h = meanH.mean();
        n = meanN.mean();
        strength = height.mean();
    }

    private static double weight(double deviation, double scale) {
        return Numbers.influence(deviation, scale) / (scale * scale);
    }
}
