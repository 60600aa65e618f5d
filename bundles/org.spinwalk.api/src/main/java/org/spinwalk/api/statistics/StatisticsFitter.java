package org.spinwalk.api.statistics;

import java.nio.file.Path;
import org.spinwalk.api.io.InputException;

/** Service: fits the table behind {@link ShiftStatistics}. */
public interface StatisticsFitter {
    /** Reads the training files in a folder and returns the table's text. Takes seconds. */
    String fit(Path folder) throws InputException;
}
