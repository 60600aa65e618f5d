package org.spinwalk.backbone.grouping;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinwalk.backbone.lists.Scatter;
import org.spinwalk.backbone.model.Findings;
import org.spinwalk.backbone.model.Slot;

/** Puts what grouping learned about one list into words. */
final class ListReport {
    private static final double MOSTLY = 0.8;
    private static final double RARELY = 0.15;

    private ListReport() {}

    static void write(PeakModel model, int index, double[] falsity, Findings findings) {
        PickedList list = model.lists.get(index);
        TruePeaks real = model.real(index);
        // A carbon tolerance is measured only where another list shows the same carbon.
        boolean compared = !list.list().isPlane()
                && list.slots().keySet().stream()
                        .anyMatch(slot -> IntStream.range(0, model.lists.size())
                                .anyMatch(other -> other != index
                                        && Math.min(
                                                        real.detection()[slot],
                                                        model.real(other).detection()[slot])
                                                > RARELY));
        String source = list.list().source();
        Scatter scatter = real.scatter();
        findings.add(source, "signs", false, "%s", signs(list, real));
        findings.add(
                source,
                "tolerances",
                false,
                compared ? "H %.3f, N %.2f, C %.2f ppm" : "H %.3f, N %.2f ppm",
                Scatter.tolerance(scatter.h()),
                Scatter.tolerance(scatter.n()),
                Scatter.tolerance(scatter.x()));
        findings.add(
                source,
                "completeness",
                list.slots().keySet().stream().anyMatch(slot -> real.detection()[slot] < RARELY),
                "shows %s of the amides",
                list.slots().keySet().stream()
                        .map(slot -> (slot == Slot.AMIDE ? "" : Slot.spin(slot) + " for ")
                                + Math.round(100 * real.detection()[slot]) + "%")
                        .collect(Collectors.joining(", ")));
        List<Pick> unexplained =
                list.picks().stream().filter(pick -> falsity[pick.id()] > 0.5).toList();
        findings.add(
                source,
                "unexplained",
                3 * unexplained.size() > list.picks().size(),
                "%d of %d peaks fit no backbone spin system; %d of those lie beside a much stronger peak, as wiggles do",
                unexplained.size(),
                list.picks().size(),
                unexplained.stream()
                        .filter(pick -> pick.shadow() != Shadow.NONE)
                        .count());
    }

    private static String signs(PickedList list, TruePeaks real) {
        if (list.picks().stream().noneMatch(Pick::hasHeight)) {
            return "no heights";
        }
        if (list.list().isPlane()) {
            return sign(real.positive()[Slot.atom(Slot.AMIDE)]);
        }
        List<String> parts = new ArrayList<>();
        list.slots().keySet().stream()
                .filter(slot -> real.detection()[slot] >= RARELY)
                .map(Slot::atom)
                .distinct()
                .sorted()
                .forEach(atom -> parts.add(Slot.spin(atom) + " " + sign(real.positive()[atom])));
        if ((real.positive()[TruePeaks.GLYCINE_CA].mean() - 0.5) * (real.positive()[Slot.CA].mean() - 0.5) < -0.1) {
            parts.add("glycine CA " + sign(real.positive()[TruePeaks.GLYCINE_CA]));
        }
        return parts.isEmpty() ? "too few peaks to tell" : String.join(", ", parts);
    }

    private static String sign(Tally positive) {
        if (positive.mean() > MOSTLY) {
            return "positive";
        }
        return positive.mean() < 1 - MOSTLY ? "negative" : "of either sign";
    }
}
