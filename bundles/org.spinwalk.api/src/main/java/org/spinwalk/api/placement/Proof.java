package org.spinwalk.api.placement;

/**
 * What a solver established about its answer.
 *
 * @param optimal whether it proved that no better answer exists
 * @param objective the answer's value
 * @param bound no answer is worth more
 * @param scope in words, what was searched
 */
public record Proof(boolean optimal, double objective, double bound, String scope) {}
