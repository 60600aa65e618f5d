package org.spinwalk.api.placement;

/**
 * A candidate that may stand at some residue.
 *
 * @param candidate its index in the problem
 * @param score how much better it fits there than leaving the residue empty
 */
public record Site(int candidate, double score) {}
