package org.spinwalk.backbone.lists;

import org.spinwalk.api.assign.Settings;
import org.spinwalk.api.data.Nucleus;

/** The deviation, in ppm, of a list's peaks from their true positions on each axis. */
public record Scatter(double h, double n, double x) {
    /** Lists whose positions were copied from one another agree exactly, yet now and then stray. */
    public Scatter {
        h = Math.max(h, 0.0015);
        n = Math.max(n, 0.015);
        x = Math.max(x, 0.02);
    }

    /** With the user's tolerances in place of what the data suggest. */
    public Scatter unless(Settings settings) {
        return new Scatter(given(settings, Nucleus.H, h), given(settings, Nucleus.N, n), given(settings, Nucleus.C, x));
    }

    /** Three deviations of the difference between two peaks. */
    public static double tolerance(double deviation) {
        return 3 * Math.sqrt(2) * deviation;
    }

    private static double given(Settings settings, Nucleus nucleus, double fitted) {
        return settings.tolerance(nucleus).orElse(tolerance(fitted)) / tolerance(1);
    }
}
