package org.spinwalk.io.tsv;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a tab-separated table in which text stays text when a spreadsheet opens it. */
public final class Table {
    private final StringBuilder text = new StringBuilder();

    Table(Stream<String> header) {
        row(header);
    }

    /** A number with so many decimals; empty for NaN. */
    static String number(double value, int decimals) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** Text that may come from a user. A leading quote mark keeps a spreadsheet from taking it for a formula. */
    public static String text(String value) {
        String plain = value.replaceAll("\\p{Cntrl}", " ");
        return plain.matches("(?s)\\s*[-+=@\"].*") ? "'" + plain : plain;
    }

    void row(Stream<String> cells) {
        text.append(cells.collect(Collectors.joining("\t"))).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
