package org.spinwalk.partition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.spinwalk.api.data.Edge;

/** A set of COSY peaks as a graph: ends within the tolerance of each other are one spin, at their mean. */
final class Subspace {
    final BitSet peaks = new BitSet();
    final List<Double> spins = new ArrayList<>();
    final Set<Edge> couplings = new LinkedHashSet<>();

    private final List<Integer> counts = new ArrayList<>();
    private final List<SuperPeak> all;
    private final double tolerance;

    Subspace(List<SuperPeak> all, BitSet peaks, double tolerance) {
        this.all = all;
        this.tolerance = tolerance;
        peaks.stream().forEach(this::add);
    }

    void add(int peak) {
        peaks.set(peak);
        int one = spin(all.get(peak).high());
        int other = spin(all.get(peak).low());
        if (one != other) {
            couplings.add(new Edge(one, other));
        }
    }

    /** The spin nearest to a shift, or -1 when none is within the tolerance. */
    int nearest(double ppm) {
        int best = -1;
        for (int spin = 0; spin < spins.size(); spin++) {
            if (Math.abs(spins.get(spin) - ppm) <= (best < 0 ? tolerance : Math.abs(spins.get(best) - ppm))) {
                best = spin;
            }
        }
        return best;
    }

    /** The shifts of the other spins that are coupled to one, or of those that are not. */
    List<Double> around(int pivot, boolean coupled) {
        return IntStream.range(0, spins.size())
                .filter(spin -> spin != pivot && couplings.contains(new Edge(spin, pivot)) == coupled)
                .mapToObj(spins::get)
                .toList();
    }

    private int spin(double ppm) {
        int spin = nearest(ppm);
        if (spin < 0) {
            spins.add(ppm);
            counts.add(1);
            return spins.size() - 1;
        }
        counts.set(spin, counts.get(spin) + 1);
        spins.set(spin, spins.get(spin) + (ppm - spins.get(spin)) / counts.get(spin));
        return spin;
    }
}
