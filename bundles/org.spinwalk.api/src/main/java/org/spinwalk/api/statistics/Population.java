package org.spinwalk.api.statistics;

/**
 * One chemical state of a residue type, such as oxidised cysteine.
 *
 * @param share of that type's residues
 * @param carbons CA, CB and C, in that order; glycine's CB has a mean of NaN
 */
public record Population(double share, Gaussian carbons) {}
