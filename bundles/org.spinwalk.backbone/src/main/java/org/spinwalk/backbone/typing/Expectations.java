package org.spinwalk.backbone.typing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.SecondaryStructure;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.statistics.Population;
import org.spinwalk.api.statistics.ShiftStatistics;

/**
 * The shifts to expect at each residue of one sequence, in each secondary structure. Residues that expect the same
 * carbons are of one <em>kind</em>: a type, before a proline or not.
 */
public final class Expectations {
    /** The number of secondary structures. */
    public static final int STRUCTURES = SecondaryStructure.values().length;

    private final Sequence sequence;
    private final ShiftStatistics statistics;
    private final int[] kindOf;
    private final List<ResidueType> types = new ArrayList<>();
    /** By kind times STRUCTURES plus structure, then by population. */
    private final Bell[][] carbons;

    private final double[][] shares;
    private final double[] abundance;
    /** By residue and structure; empty for proline. */
    private final Bell[][] amides;

    public Expectations(Sequence sequence, ShiftStatistics statistics, boolean deuterated) {
        this.sequence = sequence;
        this.statistics = statistics;
        kindOf = new int[sequence.length()];
        amides = new Bell[sequence.length()][];
        Map<String, Integer> kinds = new HashMap<>();
        Map<List<ResidueType>, Bell[]> amidesOfPair = new HashMap<>();
        List<List<Population>> populations = new ArrayList<>();
        for (int residue = 0; residue < sequence.length(); residue++) {
            ResidueType type = sequence.type(residue);
            boolean beforeProline = sequence.precedesProline(residue);
            kindOf[residue] = kinds.computeIfAbsent(type + " " + beforeProline, name -> {
                types.add(type);
                Arrays.stream(SecondaryStructure.values())
                        .forEach(structure ->
                                populations.add(statistics.carbons(type, structure, beforeProline, deuterated)));
                return kinds.size();
            });
            ResidueType previous = residue == 0 ? ResidueType.MET : sequence.type(residue - 1);
            amides[residue] = type == ResidueType.PRO
                    ? new Bell[0]
                    : amidesOfPair.computeIfAbsent(
                            List.of(previous, type),
                            pair -> Arrays.stream(SecondaryStructure.values())
                                    .map(structure -> new Bell(statistics.amide(type, structure, previous)))
                                    .toArray(Bell[]::new));
        }
        abundance = IntStream.range(0, types.size())
                .mapToDouble(kind -> (double) Arrays.stream(kindOf)
                                .filter(each -> each == kind)
                                .count()
                        / kindOf.length)
                .toArray();
        carbons = populations.stream()
                .map(each -> each.stream()
                        .map(population -> new Bell(population.carbons()))
                        .toArray(Bell[]::new))
                .toArray(Bell[][]::new);
        shares = populations.stream()
                .map(each -> each.stream().mapToDouble(Population::share).toArray())
                .toArray(double[][]::new);
    }

    public Sequence sequence() {
        return sequence;
    }

    public ShiftStatistics statistics() {
        return statistics;
    }

    public int kinds() {
        return types.size();
    }

    public int kind(int residue) {
        return kindOf[residue];
    }

    public ResidueType type(int kind) {
        return types.get(kind);
    }

    /** The share of the sequence that is of one kind. */
    public double abundance(int kind) {
        return abundance[kind];
    }

    /** The heavy-tailed density of the carbons from ppm[first] on these channels. */
    public double carbons(int kind, int structure, double[] ppm, int first, int channels) {
        int index = kind * STRUCTURES + structure;
        double density = 0;
        for (int population = 0; population < shares[index].length; population++) {
            density += shares[index][population] * carbons[index][population].tailed(ppm, first, channels);
        }
        return density;
    }

    /** The same with plain Gaussians (IPASS equation 9). */
    public double gaussianCarbons(int kind, int structure, double[] ppm, int first, int channels) {
        int index = kind * STRUCTURES + structure;
        return IntStream.range(0, shares[index].length)
                .mapToDouble(population ->
                        shares[index][population] * carbons[index][population].normal(ppm, first, channels))
                .sum();
    }

    /** The density of H and N, either of which may be NaN; 0 for a proline with an H. */
    public double amide(int residue, int structure, double... hn) {
        int channels = amideChannels(hn);
        if (amides[residue].length == 0) {
            return Double.isNaN(hn[0]) ? 1 : 0;
        }
        return amides[residue][structure].tailed(hn, 0, channels);
    }

    static int amideChannels(double... hn) {
        return (Double.isNaN(hn[0]) ? 0 : 1) | (Double.isNaN(hn[1]) ? 0 : 2);
    }
}
