package org.spinwalk.api.io;

import java.util.List;

/**
 * A decoded text file.
 *
 * @param name how messages name it
 * @param lines without their line ends
 */
public record TextFile(String name, List<String> lines) {
    public TextFile {
        lines = List.copyOf(lines);
    }

    public static TextFile of(String name, String text) {
        return new TextFile(name, text.lines().toList());
    }
}
