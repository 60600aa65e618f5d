package org.spinwalk.ilp;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinwalk.api.placement.Chance;
import org.spinwalk.api.placement.PlacementProblem;

/** Chooses the sites that the integer program will hold, so that a solver can prove its optimum in moments. */
final class Pruning {
    /** Besides each residue's likeliest spin system, this many rivals are kept for each residue on average. */
    private static final double RIVALS_PER_RESIDUE = 1;

    private static final int MOST_RIVALS = 200;
    /** A problem this small is kept whole. */
    private static final int FEWEST_RIVALS = 40;

    private Pruning() {}

    /** For each residue, the candidates of the spin systems that are likeliest there, in their given order. */
    static List<List<Chance>> kept(PlacementProblem problem, List<List<Chance>> chances) {
        ToIntFunction<Chance> system =
                chance -> problem.candidates().get(chance.candidate()).system();
        List<Map<Integer, Double>> bySystem = chances.stream()
                .map(each ->
                        each.stream().collect(Collectors.toMap(system::applyAsInt, Chance::probability, Double::sum)))
                .toList();
        double[] rivals = bySystem.stream()
                .flatMap(each ->
                        each.values().stream().sorted(Comparator.reverseOrder()).skip(1))
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        int room = (int) Math.max(FEWEST_RIVALS, Math.min(MOST_RIVALS, RIVALS_PER_RESIDUE * problem.residues()));
        double tooUnlikely = rivals.length > room ? rivals[rivals.length - room - 1] : 0;
        return IntStream.range(0, chances.size())
                .mapToObj(residue -> {
                    Map<Integer, Double> systems = bySystem.get(residue);
                    double best = systems.values().stream()
                            .max(Comparator.naturalOrder())
                            .orElse(0.0);
                    return chances.get(residue).stream()
                            .filter(chance ->
                                    systems.get(system.applyAsInt(chance)) > Math.min(tooUnlikely, Math.nextDown(best)))
                            .toList();
                })
                .toList();
    }
}
