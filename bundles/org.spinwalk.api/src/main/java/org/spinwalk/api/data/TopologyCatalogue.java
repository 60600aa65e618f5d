package org.spinwalk.api.data;

/** Service: the topologies of the standard residues. */
public interface TopologyCatalogue {
    Topology topology(ResidueType type);
}
