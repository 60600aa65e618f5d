package org.spinwalk.backbone.grouping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spinwalk.api.assign.Settings;
import org.spinwalk.api.job.Job;
import org.spinwalk.backbone.lists.AmideList;
import org.spinwalk.backbone.lists.Registration;
import org.spinwalk.backbone.lists.Scatter;
import org.spinwalk.backbone.model.Amide;
import org.spinwalk.backbone.model.Amides;
import org.spinwalk.backbone.model.Findings;
import org.spinwalk.backbone.model.Numbers;

/**
 * Groups peaks into spin systems. Strips take their best peaks, the model of each list is refitted to what they took,
 * and so on in turn. Every plausible reading of each strip is then kept for the placer.
 */
public final class Grouping {
    private static final int ROUNDS = 4;
    private static final int WIDTH = 30;
    private static final int MOST_READINGS = 80;
    /** A reading this much less likely than the best, as a logarithm, cannot be rescued by its links. */
    private static final double MARGIN = 11;

    private final List<PickedList> lists = new ArrayList<>();
    private final Protein protein;
    private final Strips strips;
    private final int picks;
    private PeakModel model;

    public Grouping(Registration registration, Protein protein, Settings settings, Job job) {
        this.protein = protein;
        List<Scatter> scatter = new ArrayList<>();
        int count = 0;
        for (int index = 0; index < registration.lists().size(); index++) {
            AmideList list = registration.lists().get(index);
            if (!AmideList.slots(list.experiment()).isEmpty()) {
                lists.add(PickedList.of(list, lists.size(), count));
                scatter.add(registration.scatter().get(index).unless(settings));
                count += list.points().size();
            }
        }
        picks = count;
        strips = new Strips(picks);
        model = firstModel(scatter);
        if (lists.get(0).list().isPlane()) {
            lists.get(0).list().points().forEach(point -> strips.all.add(new Strip(point.h(), point.n(), true)));
        }
        for (int round = 0; round < ROUNDS; round++) {
            job.advance("grouping peaks", (double) round / ROUNDS);
            strips.settle(model);
            strips.discover(model);
            strips.settle(model);
            model = refitted(settings);
        }
        strips.settle(model);
        strips.all.sort(Comparator.comparingDouble((Strip strip) -> -strip.h).thenComparingDouble(strip -> strip.n));
    }

    /**
     * The spin systems with their rival readings. A peak that two strips want has a price for both: what the strip that
     * lost it would have gained. Without that, a strip with few peaks would look good by borrowing its neighbour's.
     */
    public Amides amides(Job job) {
        List<List<Choice>> choices = job.map(strips.all.size(), index -> {
            Strip strip = strips.all.get(index);
            return new ChoiceSearch(model, strip, strip.near(model), pick -> 0).choices(WIDTH, MOST_READINGS, MARGIN);
        });
        double[] prices = new double[picks];
        for (int index = 0; index < choices.size(); index++) {
            bid(strips.all.get(index), choices.get(index), prices);
        }
        List<Amide> amides = job.map(strips.all.size(), index -> {
            Strip strip = strips.all.get(index);
            boolean priced = strip.near(model).stream().flatMap(List::stream).anyMatch(pick -> prices[pick.id()] > 0);
            // Were this strip nothing, its peaks would still need explaining, so being nothing pays their prices too.
            double noise = -strip.best.picks().stream()
                    .mapToDouble(pick -> prices[pick.id()])
                    .sum();
            return amide(
                    index,
                    strip,
                    noise,
                    priced
                            ? new ChoiceSearch(model, strip, strip.near(model), pick -> prices[pick.id()])
                                    .choices(WIDTH, MOST_READINGS, MARGIN)
                            : choices.get(index));
        });
        return new Amides(amides, pick -> model.sharingCost(pick) - prices[pick]);
    }

    /** The spin systems of IPASS section 2.3: one for each cluster of peaks in which one combination stands out. */
    public Amides ipassAmides() {
        List<Amide> amides = new ArrayList<>();
        for (List<Pick> cluster : new PeakGraph(lists).components()) {
            Pick root = cluster.get(0);
            Strip strip = new Strip(root.point().h(), root.point().n(), true);
            List<List<Pick>> byList = IntStream.range(0, lists.size())
                    .mapToObj(list ->
                            cluster.stream().filter(pick -> pick.list() == list).toList())
                    .toList();
            List<Choice> choices =
                    new ChoiceSearch(model, strip, byList, pick -> 0).choices(WIDTH, 2, PeakGraph.UNIQUE);
            if (choices.size() == 1 && cluster.size() > 1) {
                amides.add(amide(amides.size(), strip, 0, choices));
            }
        }
        return new Amides(amides, model::sharingCost);
    }

    public void report(Findings findings) {
        double[] falsity = strips.falsity();
        for (int list = 0; list < lists.size(); list++) {
            ListReport.write(model, list, falsity, findings);
        }
    }

    private Amide amide(int index, Strip strip, double noise, List<Choice> choices) {
        double pinning = model.pinning();
        return new Amide(
                "s" + (index + 1),
                strip.h,
                strip.n,
                choices.stream().map(choice -> choice.reading(lists, pinning)).toList(),
                noise);
    }

    private void bid(Strip strip, List<Choice> choices, double... prices) {
        List<Pick> own = strip.best.picks();
        double held = strip.best.score() + strip.best.typing() + Math.max(0, -strip.odds);
        for (Choice choice : choices) {
            double gain = choice.score() + choice.typing() - held;
            if (gain > 0) {
                List<Pick> foreign = choice.picks().stream()
                        .filter(pick -> strips.usedByOthers(pick, own))
                        .toList();
                foreign.forEach(pick -> prices[pick.id()] =
                        Numbers.clamp(gain / foreign.size(), prices[pick.id()], model.sharingCost(pick.id())));
            }
        }
    }

    private PeakModel firstModel(List<Scatter> scatter) {
        PickedList reference = lists.get(0);
        int amides = Math.max(
                1,
                Math.min(
                        protein.residues(),
                        reference.picks().size()
                                * (reference.slots().size() == 1 ? 1 : 2)
                                / reference.slots().size()));
        List<TruePeaks> real = new ArrayList<>();
        double[] falsity = new double[picks];
        for (PickedList list : lists) {
            real.add(TruePeaks.guess(list, scatter.get(real.size()), amides, protein.referencing()));
            double excess =
                    1 - (double) amides * list.slots().size() / list.picks().size();
            // The weakest peaks are the likeliest to be the excess.
            double weak = list.picks().stream()
                    .mapToDouble(Pick::logHeight)
                    .sorted()
                    .toArray()[(int) (Math.max(0, excess) * list.picks().size())];
            list.picks()
                    .forEach(pick -> falsity[pick.id()] =
                            pick.hasHeight() ? pick.logHeight() < weak ? 0.8 : 0.1 : Math.max(0.1, excess));
        }
        return new PeakModel(
                lists,
                real,
                protein,
                reference.list().points().stream()
                        .map(point -> new double[] {point.h(), point.n()})
                        .toList(),
                falsity);
    }

    private PeakModel refitted(Settings settings) {
        List<double[]> standard = strips.all.stream()
                .map(strip -> new double[] {
                    strip.h - protein.referencing().h(),
                    strip.n - protein.referencing().n()
                })
                .toList();
        List<TruePeaksFit> fits = IntStream.range(0, lists.size())
                .mapToObj(list -> new TruePeaksFit(list, model))
                .toList();
        for (int index = 0; index < standard.size(); index++) {
            Strip strip = strips.all.get(index);
            if (!protein.sideChains().suspect(standard.get(index), standard)) {
                fits.forEach(fit -> fit.add(strip, strip.probability()));
            }
        }
        return new PeakModel(
                lists,
                fits.stream().map(fit -> fit.result(settings)).toList(),
                protein,
                strips.all.stream()
                        .map(strip -> new double[] {strip.h, strip.n})
                        .toList(),
                strips.falsity());
    }
}
