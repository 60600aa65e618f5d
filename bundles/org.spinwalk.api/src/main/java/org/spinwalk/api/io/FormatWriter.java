package org.spinwalk.api.io;

import java.util.List;
import java.util.Optional;
import org.spinwalk.api.data.Content;

/** Service: writes one text format. Called from any thread. */
public interface FormatWriter {
    /** The same name as the format's reader has. */
    String format();

    /** The extensions that ask for it, in lower case and without the point. */
    default List<String> extensions() {
        return List.of();
    }

    /** The text of a file with this content; empty when the format cannot hold that kind. */
    Optional<String> write(Content content);
}
