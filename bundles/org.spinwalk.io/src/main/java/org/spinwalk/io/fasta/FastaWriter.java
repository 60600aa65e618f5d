package org.spinwalk.io.fasta;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.spinwalk.api.data.Content;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.io.FormatWriter;

/** Writes a sequence in FASTA format. */
@Component
public final class FastaWriter implements FormatWriter {
    @Override
    public String format() {
        return FastaReader.FORMAT;
    }

    @Override
    public List<String> extensions() {
        return List.of("fasta", "fa");
    }

    @Override
    public Optional<String> write(Content content) {
        return content instanceof Sequence sequence
                ? Optional.of(">protein\n" + sequence.letters().replaceAll(".{1,60}", "$0\n"))
                : Optional.empty();
    }
}
