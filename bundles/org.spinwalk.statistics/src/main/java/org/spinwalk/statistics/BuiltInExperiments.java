package org.spinwalk.statistics;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.spinwalk.api.data.ExpectedPeak;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.ExperimentCatalogue;
import org.spinwalk.api.data.Spin;

/** The experiments in {@code experiments.tsv}. */
@Component
public final class BuiltInExperiments implements ExperimentCatalogue {
    private final List<Experiment> experiments = DataFile.rows("experiments.tsv").stream()
            .map(row -> new Experiment(
                    row.get(0),
                    List.of(row.get(1).split(" ")),
                    Experiment.Transfer.valueOf(row.get(2)),
                    row.stream().skip(3).map(BuiltInExperiments::peak).toList()))
            .toList();

    @Override
    public List<Experiment> experiments() {
        return experiments;
    }

    private static ExpectedPeak peak(String cell) {
        List<String> words = List.of(cell.split(" "));
        int last = words.size() - 1;
        return new ExpectedPeak(
                words.subList(0, last).stream().map(Spin::parse).toList(), Double.parseDouble(words.get(last)));
    }
}
