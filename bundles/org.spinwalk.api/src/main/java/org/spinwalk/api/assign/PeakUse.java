package org.spinwalk.api.assign;

import org.spinwalk.api.data.Spin;

/**
 * A peak that supports a spin system.
 *
 * @param source the name of its file
 * @param line where it stands there
 * @param spin the atom that it shows beside the amide; N for an HSQC peak
 */
public record PeakUse(String source, int line, Spin spin) {}
