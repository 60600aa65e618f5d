package org.spinwalk.api.data;

/** The three classes of backbone conformation that shift statistics tell apart. */
public enum SecondaryStructure {
    COIL,
    HELIX,
    STRAND
}
