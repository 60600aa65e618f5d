/**
 * Placing candidates on a chain of residues: the problem that every assignment method solves. It knows nothing of NMR.
 * Every score is the natural logarithm of a likelihood ratio.
 */
package org.spinwalk.api.placement;
