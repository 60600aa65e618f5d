package org.spinwalk.api.proton;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spinwalk.api.data.Topology;

/** Service: tells which residues a spin graph could be. */
public interface Recogniser {
    /** How many COSY peaks to expect on one side of the diagonal: with every pair equivalent, and with none. */
    record Range(int least, int most) {}

    /** The ranges for all peaks, for those between H and HA, and for those between HA and HB. */
    record PeakCounts(Range all, Range amideAlpha, Range alphaBeta) {}

    /** The way to lay the graph on the topology that is best by a similarity; empty when it is no subgraph. */
    Optional<Match> match(SpinGraph graph, Topology topology, ToDoubleFunction<Match> similarity);

    PeakCounts expectedPeaks(List<Topology> chain);

    /** The graph-to-residues relation: the topologies that a graph fits at least this well, best first. */
    default List<Match> residues(
            SpinGraph graph, Collection<Topology> topologies, ToDoubleFunction<Match> similarity, double least) {
        return topologies.stream()
                .distinct()
                .flatMap(topology -> match(graph, topology, similarity).stream())
                .filter(match -> similarity.applyAsDouble(match) >= least)
                .sorted(Comparator.comparingDouble(similarity).reversed())
                .toList();
    }

    /** The residue-to-graphs relation: for each residue, the indices of the graphs that match it, in their order. */
    static List<List<Integer>> graphs(List<Topology> chain, List<List<Match>> residuesOfGraphs) {
        return chain.stream()
                .map(topology -> IntStream.range(0, residuesOfGraphs.size())
                        .filter(graph -> residuesOfGraphs.get(graph).stream()
                                .anyMatch(match -> match.topology().equals(topology)))
                        .boxed()
                        .toList())
                .toList();
    }
}
