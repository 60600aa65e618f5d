package org.spinwalk.placement;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The messages by which rivals keep each other from using the same thing. Nodes are gathered into claims (a residue's
 * claim on a system, or a system's claim on an overlap), and each claim is damped by how much the other claims on the
 * same thing want it.
 */
final class Rivalry {
    /** The share of each new message that is taken, in logarithms; the rest is the old one. */
    private static final double STEP = 0.5;
    /** Keeps odds finite when a claim is certain. */
    private static final double DOUBT = 1e-13;

    private final int[] memberNode;
    private final int[] memberClaim;
    private final int[] claimed;
    private final double[] message;
    private final double[] odds;
    private final double[] totals;

    private Rivalry(int[] memberNode, int[] memberClaim, int[] claimed, int things) {
        this.memberNode = memberNode;
        this.memberClaim = memberClaim;
        this.claimed = claimed;
        message = new double[claimed.length];
        odds = new double[claimed.length];
        totals = new double[things];
        Arrays.fill(message, 1);
    }

    static Rivalry forSystems(Lattice lattice) {
        int[] claims = new int[lattice.nodes()];
        int[] claimed = new int[lattice.nodes()];
        int count = 0;
        for (int residue = 0; residue < lattice.residues; residue++) {
            for (int node = lattice.firstNode[residue]; node < lattice.firstNode[residue + 1]; node++) {
                if (node == lattice.firstNode[residue] || lattice.system[node] != lattice.system[node - 1]) {
                    claimed[count] = lattice.system[node];
                    count++;
                }
                claims[node] = count - 1;
            }
        }
        return new Rivalry(
                IntStream.range(0, claims.length).toArray(), claims, Arrays.copyOf(claimed, count), lattice.systems);
    }

    static Rivalry forOverlaps(Lattice lattice) {
        Map<Long, Integer> claims = new HashMap<>();
        IntStream.Builder claimed = IntStream.builder();
        int[][] claimsOf = new int[lattice.overlaps.length][];
        Arrays.setAll(
                claimsOf,
                candidate -> Arrays.stream(lattice.overlaps[candidate])
                        .map(overlap -> claims.computeIfAbsent(
                                (long) overlap * lattice.systems
                                        + lattice.problem
                                                .candidates()
                                                .get(candidate)
                                                .system(),
                                key -> {
                                    claimed.add(overlap);
                                    return claims.size();
                                }))
                        .toArray());
        IntStream.Builder nodes = IntStream.builder();
        IntStream.Builder members = IntStream.builder();
        for (int node = 0; node < lattice.nodes(); node++) {
            for (int claim : claimsOf[lattice.candidate[node]]) {
                nodes.add(node);
                members.add(claim);
            }
        }
        return new Rivalry(
                nodes.build().toArray(),
                members.build().toArray(),
                claimed.build().toArray(),
                lattice.problem.overlaps().size());
    }

    /** Multiplies each node's factor by the messages to its claims. */
    void damp(double... factor) {
        for (int member = 0; member < memberNode.length; member++) {
            factor[memberNode[member]] *= message[memberClaim[member]];
        }
    }

    /**
     * Updates the messages from the nodes' marginals.
     *
     * @param sharing for each thing, the factor for a second user; 0 forbids one
     */
    void listen(double[] marginal, IntToDoubleFunction sharing) {
        Arrays.fill(odds, 0);
        Arrays.fill(totals, 0);
        for (int member = 0; member < memberNode.length; member++) {
            odds[memberClaim[member]] += marginal[memberNode[member]];
        }
        for (int claim = 0; claim < odds.length; claim++) {
            odds[claim] /= Math.max(1 - odds[claim], DOUBT) * message[claim];
            totals[claimed[claim]] += odds[claim];
        }
        for (int claim = 0; claim < odds.length; claim++) {
            double others = Math.max(0, totals[claimed[claim]] - odds[claim]);
            double fresh = Math.max((1 + sharing.applyAsDouble(claimed[claim]) * others) / (1 + others), DOUBT);
            message[claim] *= Math.pow(fresh / message[claim], STEP);
        }
    }
}
