package org.spinwalk.api.io;

import java.util.function.Consumer;
import org.spinwalk.api.data.Content;

/** Service: reads one text format. Called from any thread. */
public interface FormatReader {
    /** A short lower-case name for the format. */
    String format();

    /**
     * Whether the file means to be of this format, judged by its first lines. A damaged file should be recognised, so
     * that {@link #read} can say what is wrong with it.
     */
    boolean recognises(TextFile file);

    /** Reads a file that this reader recognises. */
    Content read(TextFile file) throws InputException;

    /** The same, passing on what the user should know about the file, each note a clause. */
    default Content read(TextFile file, Consumer<String> notes) throws InputException {
        return read(file);
    }
}
