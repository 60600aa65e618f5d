package org.spinwalk.placement;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spinwalk.api.job.Job;
import org.spinwalk.api.placement.PlacementProblem;

/**
 * Loopy belief propagation: forward-backward along the sequence, alternated with the messages of {@link Rivalry}. It
 * runs first on flattened scores, where it commits to little, and drops the nodes that are hopeless even there.
 *
 * @param lattice the nodes that were kept
 * @param unrivalled their marginals with flattened scores and no rivalry
 * @param warm their marginals with flattened scores
 * @param marginal their marginals
 */
record Beliefs(Lattice lattice, double[] unrivalled, double[] warm, double[] marginal) {
    private static final double WARM = 0.5;
    private static final double[] POWERS = {WARM, 0.7, 1};
    private static final int SCREENING_ROUNDS = 12;
    private static final int ROUNDS = 25;
    private static final double HOPELESS = 1e-5;
    /** Data that say little leave few nodes hopeless; these bound the work on them, for each residue. */
    private static final int KEPT_PER_RESIDUE = 70;

    private static final int SCREENING_EDGES = 80_000;
    private static final int FEWEST_ROUNDS = 3;
    private static final double FITTING = 0.02;
    private static final double SETTLED = 2e-3;

    static Beliefs of(PlacementProblem problem, Job job) {
        Lattice whole = new Lattice(problem);
        Propagation screening = new Propagation(whole);
        Weights flattened = new Weights(whole, WARM);
        double[] alone = screening.run(flattened, 1, job);
        double[] screened = screening.run(
                flattened,
                Math.max(
                        FEWEST_ROUNDS,
                        Math.min(SCREENING_ROUNDS, SCREENING_EDGES * whole.residues / (1 + flattened.edge.length))),
                job);
        double hopeless = Math.max(HOPELESS, ranked(screened, KEPT_PER_RESIDUE * whole.residues));
        // Rivalry settles on one of two fragments that could change places, so it cannot drop a node that fits well.
        IntPredicate kept = node -> screened[node] > hopeless || alone[node] > FITTING;
        Lattice lattice = whole.keeping(kept);
        Propagation propagation = new Propagation(lattice);
        List<double[]> marginals = Arrays.stream(POWERS)
                .mapToObj(power -> propagation.run(new Weights(lattice, power), ROUNDS, job))
                .toList();
        return new Beliefs(
                lattice,
                IntStream.range(0, alone.length)
                        .filter(kept)
                        .mapToDouble(node -> alone[node])
                        .toArray(),
                marginals.get(0),
                marginals.get(POWERS.length - 1));
    }

    /** The value that so many of the values exceed; 0 when there are no more than that. */
    private static double ranked(double[] values, int count) {
        return values.length <= count ? 0 : Arrays.stream(values).sorted().toArray()[values.length - count - 1];
    }

    /** Keeps its messages from one run to the next. */
    private static final class Propagation {
        private final Lattice lattice;
        private final ForwardBackward chain;
        private final Rivalry systems;
        private final Rivalry overlaps;

        Propagation(Lattice lattice) {
            this.lattice = lattice;
            chain = new ForwardBackward(lattice);
            systems = Rivalry.forSystems(lattice);
            overlaps = Rivalry.forOverlaps(lattice);
        }

        double[] run(Weights weights, int rounds, Job job) {
            double[] factor = new double[lattice.nodes()];
            double[] last = new double[lattice.nodes()];
            for (int round = 0; round < rounds; round++) {
                job.advance("weighing placements", (double) round / rounds);
                System.arraycopy(weights.node, 0, factor, 0, factor.length);
                systems.damp(factor);
                overlaps.damp(factor);
                chain.run(weights, factor);
                systems.listen(chain.marginal, system -> 0);
                overlaps.listen(chain.marginal, overlap -> weights.overlap[overlap]);
                double change = 0;
                for (int node = 0; node < last.length; node++) {
                    change = Math.max(change, Math.abs(chain.marginal[node] - last[node]));
                    last[node] = chain.marginal[node];
                }
                if (change < SETTLED || job.outOfTime()) {
                    break;
                }
            }
            return last;
        }
    }
}
