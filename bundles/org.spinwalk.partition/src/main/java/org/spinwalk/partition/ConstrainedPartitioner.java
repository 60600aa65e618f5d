package org.spinwalk.partition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.spinwalk.api.assign.Settings;
import org.spinwalk.api.data.Dataset;
import org.spinwalk.api.data.Nucleus;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.job.Job;
import org.spinwalk.api.proton.Partitioner;
import org.spinwalk.api.proton.SpinGraph;

/**
 * The constrained partitioning algorithm (CPA) of Xu and Sanctuary (1993). The rule {@code P0} alone is its
 * unconstrained form. Peaks that stay single are partitioned again with wider tolerances.
 */
@Component(property = "name=" + ConstrainedPartitioner.NAME)
public final class ConstrainedPartitioner implements Partitioner {
    static final String NAME = "cpa";

    /** The paper's tolerances run from 0.01 to 0.03 ppm. */
    private static final double NARROWEST = 0.01;

    private static final int ROUNDS = 3;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<SpinGraph> partition(Dataset dataset, Settings settings, Job job) throws InputException {
        Rule rule = RuleParser.parse(settings.rule());
        double narrowest = settings.tolerance(Nucleus.H).orElse(NARROWEST);
        List<SuperPeak> peaks = SuperPeak.of(dataset.measurements(), narrowest);
        if (peaks.isEmpty()) {
            throw new InputException(
                    "constrained partitioning walks over COSY peaks, and there are none",
                    "Add a COSY, or use --grouping auto.");
        }
        Spectra spectra = new Spectra(dataset.measurements(), settings.transmitter());
        Map<Integer, String> trace = new HashMap<>();
        BitSet open = new BitSet();
        open.set(0, peaks.size());
        List<Subspace> subspaces = new ArrayList<>();
        for (int round = 1; round <= ROUNDS; round++) {
            for (BitSet found : new Partition(peaks, spectra, rule, round * narrowest, trace).subspaces(open, job)) {
                subspaces.add(new Subspace(peaks, found, round * narrowest));
                open.andNot(found);
            }
        }
        open.stream().forEach(peak -> {
            trace.remove(peak);
            subspaces.add(new Subspace(peaks, new BitSet(), narrowest));
            subspaces.get(subspaces.size() - 1).add(peak);
        });
        subspaces.sort(Comparator.comparingInt(subspace -> subspace.peaks.nextSetBit(0)));
        return IntStream.range(0, subspaces.size())
                .mapToObj(index -> {
                    Subspace subspace = subspaces.get(index);
                    return new SpinGraph(
                            "g" + (index + 1),
                            subspace.spins,
                            List.copyOf(subspace.couplings),
                            subspace.peaks.stream()
                                    .mapToObj(peak -> peaks.get(peak) + " from "
                                            + String.join(", ", peaks.get(peak).origins())
                                            + (trace.containsKey(peak) ? "; " + trace.get(peak) : ""))
                                    .toList());
                })
                .toList();
    }
}
