package org.spinwalk.statistics;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.io.InputException;

/** Fits the proton rows of the table: one for each group of each standard topology. */
final class ProtonFit {
    /** Closer than this, in ppm, the members of a pair give one line. */
    private static final double ONE_LINE = 0.02;

    private ProtonFit() {}

    static void put(Map<String, double[]> table, Map<ResidueType, List<Map<String, Double>>> residues)
            throws InputException {
        for (Map.Entry<ResidueType, TopologyNotation> entry :
                TopologyNotation.standard().entrySet()) {
            for (String group : entry.getValue().names()) {
                Pattern atoms =
                        Pattern.compile(group.replaceAll("[*%]", "") + (group.matches(".*[*%]") ? "[1-3]?" : ""));
                List<double[]> seen = residues.getOrDefault(entry.getKey(), List.of()).stream()
                        .map(shifts -> shifts.entrySet().stream()
                                .filter(shift -> atoms.matcher(shift.getKey()).matches())
                                .mapToDouble(Map.Entry::getValue)
                                .sorted()
                                .toArray())
                        .filter(values -> values.length > 0)
                        .toList();
                String key = "proton " + entry.getKey() + " " + group;
                BackboneFit.putGaussian(
                        table,
                        key,
                        seen.stream()
                                .map(values -> new double[] {StatUtils.mean(values)})
                                .toList());
                double[] splits = seen.stream()
                        .mapToDouble(values -> values[values.length - 1] - values[0])
                        .filter(split -> split > ONE_LINE)
                        .toArray();
                boolean paired = group.contains("*");
                table.put(key, new double[] {
                    table.get(key)[0],
                    Math.sqrt(table.get(key)[1]),
                    paired ? 1 - (double) splits.length / seen.size() : 0,
                    paired ? RobustGaussian.median(splits) : 0
                });
            }
        }
    }
}
