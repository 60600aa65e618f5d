package org.spinwalk.backbone.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinwalk.api.placement.Link;
import org.spinwalk.backbone.model.Numbers;
import org.spinwalk.backbone.model.Slot;
import org.spinwalk.backbone.typing.Background;

/** Finds and scores the links between candidates, by sweeping their preceding carbons in sorted order. */
public final class Linker {
    /** A worse match does better as a reading that doubts one of its shifts. */
    private static final double WORTH_A_LINK = -5;
    private static final double BLUR_REACH = 0.3;

    private final List<Linkable> candidates;
    private final List<Agreement> agreement;
    private final Contacts contacts;
    /** By atom: the candidates that expect it, sorted by that shift, and those shifts. */
    private final int[][] order = new int[Slot.PREVIOUS][];
    private final double[][] shifts = new double[Slot.PREVIOUS][];
    /** By candidate and atom, how common its preceding shift is. */
    private final double[][] chance;
    private final double[] reach;
    private final Map<Integer, List<Integer>> bySystem;

    /** Takes one agreement for each of CA, CB and C. */
    public Linker(List<Linkable> candidates, List<Agreement> agreement, Contacts contacts, Background background) {
        this.candidates = candidates;
        this.agreement = agreement;
        this.contacts = contacts;
        for (int atom = 0; atom < Slot.PREVIOUS; atom++) {
            int slot = atom + Slot.PREVIOUS;
            order[atom] = IntStream.range(0, candidates.size()).filter(index -> candidates.get(index).reading().has(slot)).boxed()
                    .sorted(Comparator.comparingDouble(index -> candidates.get(index).ppm()[slot])).mapToInt(Integer::intValue).toArray();
            shifts[atom] = Arrays.stream(order[atom]).mapToDouble(index -> candidates.get(index).ppm()[slot]).toArray();
        }
        chance = candidates.stream().map(each -> IntStream.range(0, Slot.PREVIOUS).mapToDouble(atom -> background.carbon(atom, each.ppm()[atom + Slot.PREVIOUS])).toArray()).toArray(double[][]::new);
        reach = agreement.stream().mapToDouble(each -> Math.max(LinkGrades.LOOSE, 3 * each.wide() + BLUR_REACH)).toArray();
        bySystem = IntStream.range(0, candidates.size()).boxed().collect(Collectors.groupingBy(index -> candidates.get(index).system()));
    }

    /** The links that leave the candidates of one system. */
    public List<Link> from(int system) {
        List<Link> links = new ArrayList<>();
        Map<Integer, Contact> known = new HashMap<>();
        IntFunction<Contact> contact = other -> known.computeIfAbsent(other, key -> new Contact(contacts.score(system, other), !contacts.mutual(system, other).isEmpty()));
        int[] partners = contacts.partners(system);
        for (int from : bySystem.getOrDefault(system, List.of())) {
            for (int atom = 0; atom < Slot.PREVIOUS; atom++) {
                sweep(from, atom, contact, links);
            }
            for (int partner : partners) {
                for (int to : bySystem.getOrDefault(partner, List.of())) {
                    if ((candidates.get(from).offers() & candidates.get(to).expects()) == 0) {
                        links.add(new Link(from, to, contact.apply(partner).score(), Link.Grade.WEAK));
                    }
                }
            }
        }
        return links;
    }

    private record Contact(double score, boolean mutual) {}

    /** Adds the links for which this atom is the first that both ends have. */
    private void sweep(int from, int atom, IntFunction<Contact> contact, List<Link> links) {
        Linkable one = candidates.get(from);
        if (!one.reading().has(atom)) {
            return;
        }
        int end = Numbers.firstAtLeast(shifts[atom], one.ppm()[atom] + reach[atom]);
        for (int index = Numbers.firstAtLeast(shifts[atom], one.ppm()[atom] - reach[atom]); index < end; index++) {
            int to = order[atom][index];
            Linkable other = candidates.get(to);
            int channels = one.offers() & other.expects();
            if (Integer.numberOfTrailingZeros(channels) != atom || other.system() == one.system() || !withinReach(one, other)) {
                continue;
            }
            double[] differences = one.differences(other);
            double ratio = 1;
            for (int each = atom; each < Slot.PREVIOUS; each++) {
                if ((channels >> each & 1) != 0) {
                    double own = one.reading().blur()[each];
                    double previous = other.reading().blur()[each + Slot.PREVIOUS];
                    ratio *= agreement.get(each).density(differences[each], own * own + previous * previous) / chance[to][each];
                }
            }
            double score = Math.log(ratio);
            if (score > WORTH_A_LINK) {
                Contact seen = contact.apply(other.system());
                links.add(new Link(from, to, score + seen.score(), LinkGrades.of(differences, seen.mutual())));
            }
        }
    }

    private boolean withinReach(Linkable one, Linkable other) {
        return !(Math.abs(one.ppm()[Slot.CB] - other.ppm()[Slot.PREVIOUS + Slot.CB]) > reach[Slot.CB] || Math.abs(one.ppm()[Slot.C] - other.ppm()[Slot.PREVIOUS + Slot.C]) > reach[Slot.C]);
    }
}
