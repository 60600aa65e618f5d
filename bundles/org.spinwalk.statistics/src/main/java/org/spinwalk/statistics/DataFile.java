package org.spinwalk.statistics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The tab-separated data files inside this bundle. */
final class DataFile {
    private DataFile() {}

    /** The cells of each row that is neither blank nor a comment. */
    static List<List<String>> rows(String name) {
        try (InputStream stream = DataFile.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t")))
                    .toList();
        } catch (IOException damaged) {
            throw new UncheckedIOException(name, damaged);
        }
    }
}
