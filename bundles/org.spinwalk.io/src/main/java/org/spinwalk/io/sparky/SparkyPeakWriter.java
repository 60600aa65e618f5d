package org.spinwalk.io.sparky;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.spinwalk.api.data.Content;
import org.spinwalk.api.data.Peak;
import org.spinwalk.api.data.PeakList;
import org.spinwalk.api.io.FormatWriter;
import org.spinwalk.io.text.Decimals;

/** Writes a peak list that Sparky and POKY can load. */
@Component
public final class SparkyPeakWriter implements FormatWriter {
    @Override
    public String format() {
        return SparkyPeakReader.FORMAT;
    }

    @Override
    public List<String> extensions() {
        return List.of("list");
    }

    @Override
    public Optional<String> write(Content content) {
        if (!(content instanceof PeakList list)) {
            return Optional.empty();
        }
        boolean heights = list.peaks().stream().anyMatch(peak -> !Double.isNaN(peak.height()));
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "%16s", "Assignment"));
        IntStream.rangeClosed(1, list.dimensions())
                .forEach(axis -> text.append("         w").append(axis));
        text.append(heights ? "  Data Height\n\n" : "\n\n");
        for (Peak peak : list.peaks()) {
            text.append(String.format(
                    Locale.ROOT,
                    "%16s",
                    peak.label().isBlank()
                            ? String.join("-", Collections.nCopies(list.dimensions(), "?"))
                            : peak.label().replaceAll("\\s", "_")));
            peak.ppm().forEach(ppm -> text.append(String.format(Locale.ROOT, " %10s", Decimals.ppm(ppm))));
            text.append(heights ? String.format(Locale.ROOT, " %12s", Decimals.height(peak.height(), "nan")) : "")
                    .append('\n');
        }
        return Optional.of(text.toString());
    }
}
