package org.spinwalk.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinwalk.api.io.InputException;

class TableFitterTest {
    @Test
    void theShippedTableIsWhatTheTrainingFilesGive() throws IOException, InputException {
        Path training = Path.of(System.getProperty("spinwalk.checkout"), "../shared/training");
        assumeTrue(Files.isDirectory(training), "the training files are not here");
        try (InputStream shipped = FittedStatistics.class.getResourceAsStream("fitted.tsv")) {
            assertEquals(new String(shipped.readAllBytes(), StandardCharsets.UTF_8), new TableFitter().fit(training));
        }
    }

    @Test
    void aFolderWithoutTrainingFilesIsRefused(@TempDir Path folder) {
        assertTrue(assertThrows(InputException.class, () -> new TableFitter().fit(folder))
                .getMessage()
                .contains("backbone-dssp.tsv.gz"));
    }
}
