package org.spinwalk.io.text;

import java.util.function.Consumer;
import org.spinwalk.api.data.Content;
import org.spinwalk.api.io.FormatReader;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.io.TextFile;

/** A reader that may have something to tell the user about a file. */
public interface NotingReader extends FormatReader {
    @Override
    Content read(TextFile file, Consumer<String> notes) throws InputException;

    @Override
    default Content read(TextFile file) throws InputException {
        return read(file, note -> {});
    }
}
