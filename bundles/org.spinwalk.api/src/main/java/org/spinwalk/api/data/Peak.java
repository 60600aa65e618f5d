package org.spinwalk.api.data;

import java.util.List;

/**
 * A picked peak.
 *
 * @param ppm its position, in the file's order of axes
 * @param height signed; NaN when the file gives none
 * @param label the file's label, or empty
 * @param line where it stands in the file, from 1; 0 when it is from no file
 */
public record Peak(List<Double> ppm, double height, String label, int line) {
    public Peak {
        ppm = List.copyOf(ppm);
    }
}
