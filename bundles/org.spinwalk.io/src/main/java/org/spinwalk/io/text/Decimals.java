package org.spinwalk.io.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import org.spinwalk.api.data.Peak;

/** Numbers as text that reads back to the same value. */
public final class Decimals {
    private Decimals() {}

    /** With at least three decimals. */
    public static String ppm(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return exact.setScale(Math.max(3, exact.scale())).toPlainString();
    }

    /** With an exponent, so that it cannot pass for a shift; the given text when it is unknown. */
    public static String height(double value, String unknown) {
        return Double.isNaN(value)
                ? unknown
                : String.format(
                        Locale.ROOT,
                        "%."
                                + Math.max(
                                        3,
                                        BigDecimal.valueOf(value)
                                                        .stripTrailingZeros()
                                                        .precision()
                                                - 1) + "e",
                        value);
    }

    /** A peak's positions, joined. */
    public static String positions(Peak peak, String between) {
        return peak.ppm().stream().map(Decimals::ppm).collect(Collectors.joining(between));
    }
}
