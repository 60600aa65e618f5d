package org.spinwalk.api.io;

import java.util.Optional;
import org.spinwalk.api.data.Content;

/** Service: writes one text format. Called from any thread. */
public interface FormatWriter {
    /** The same name as the format's reader has. */
    String format();

    /** The text of a file with this content; empty when the format cannot hold that kind. */
    Optional<String> write(Content content);
}
