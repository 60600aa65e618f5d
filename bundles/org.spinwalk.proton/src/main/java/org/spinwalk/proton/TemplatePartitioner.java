package org.spinwalk.proton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.spinwalk.api.assign.Settings;
import org.spinwalk.api.data.Dataset;
import org.spinwalk.api.data.Edge;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.TopologyCatalogue;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.job.Job;
import org.spinwalk.api.proton.Partitioner;
import org.spinwalk.api.proton.SpinGraph;

/**
 * The spin systems that {@link SystemSearch} finds, as graphs. Couplings are those that a COSY shows; with no COSY,
 * those of the best reading that have a TOCSY peak.
 */
@Component(property = "name=" + TemplatePartitioner.NAME)
public final class TemplatePartitioner implements Partitioner {
    static final String NAME = "auto";

    private final TopologyCatalogue catalogue;

    @Activate
    public TemplatePartitioner(@Reference TopologyCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<SpinGraph> partition(Dataset dataset, Settings settings, Job job) throws InputException {
        Planes planes = ProtonAssigner.planes(dataset, settings);
        Plane direct = planes.of(Experiment.Transfer.COUPLING).orElse(planes.all.get(0));
        List<SpinGraph> chains = new SystemSearch(
                        planes,
                        ProtonAssigner.chain(dataset, catalogue).stream()
                                .distinct()
                                .toList(),
                        job)
                .find().stream().map(system -> graph(system, planes, direct)).toList();
        return Stream.concat(chains.stream(), rings(direct).stream()).toList();
    }

    /** The peaks among the ring protons, joined where they share a shift. */
    private static List<SpinGraph> rings(Plane direct) {
        List<Cross> open = direct.peaks.stream()
                .filter(peak -> peak.low() > Plane.AMIDE_ABOVE)
                .collect(Collectors.toCollection(ArrayList::new));
        List<SpinGraph> rings = new ArrayList<>();
        while (!open.isEmpty()) {
            List<Cross> peaks = new ArrayList<>(List.of(open.remove(0)));
            for (int index = 0; index < peaks.size(); index++) {
                Stream.of(peaks.get(index).high(), peaks.get(index).low())
                        .flatMap(ppm -> direct.line(ppm).stream())
                        .toList()
                        .stream()
                        .filter(open::remove)
                        .forEach(peaks::add);
            }
            List<Double> shifts = Pool.distinct(
                    peaks.stream().flatMapToDouble(peak -> DoubleStream.of(peak.high(), peak.low())),
                    2.5 * direct.deviation);
            ToIntFunction<Double> spin = ppm ->
                    shifts.indexOf(Collections.min(shifts, Comparator.comparingDouble(shift -> Math.abs(shift - ppm))));
            rings.add(new SpinGraph(
                    "r" + (rings.size() + 1),
                    shifts,
                    peaks.stream()
                            .map(peak -> new Edge(spin.applyAsInt(peak.high()), spin.applyAsInt(peak.low())))
                            .distinct()
                            .toList(),
                    peaks.stream()
                            .map(peak -> String.format(
                                    Locale.ROOT,
                                    "(%.3f, %.3f) %s:%d",
                                    peak.high(),
                                    peak.low(),
                                    peak.source(),
                                    peak.line()))
                            .toList()));
        }
        return rings;
    }

    private static SpinGraph graph(ProtonSystem system, Planes planes, Plane direct) {
        Mapping mapping = system.best().refined(planes.throughBonds());
        double[] ppm = mapping.ppm();
        List<Integer> spins = IntStream.range(0, ppm.length)
                .filter(spin -> !Double.isNaN(ppm[spin]))
                .boxed()
                .toList();
        List<Mapping.Expected> found = mapping.expected(planes.throughBonds()).stream()
                .filter(each -> each.peak() != null)
                .toList();
        return new SpinGraph(
                system.name(),
                spins.stream().map(spin -> ppm[spin]).toList(),
                found.stream()
                        .filter(each ->
                                each.plane().equals(direct) && each.relation().coupled())
                        .map(each -> new Edge(spins.indexOf(each.one()), spins.indexOf(each.other())))
                        .toList(),
                found.stream()
                        .collect(Collectors.groupingBy(
                                each -> String.format(Locale.ROOT, "(%.3f, %.3f) ", ppm[each.one()], ppm[each.other()]),
                                LinkedHashMap::new,
                                Collectors.mapping(
                                        each -> each.peak().source() + ":"
                                                + each.peak().line(),
                                        Collectors.joining(", "))))
                        .entrySet()
                        .stream()
                        .map(entry -> entry.getKey() + entry.getValue())
                        .toList());
    }
}
