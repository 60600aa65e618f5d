package org.spinwalk.statistics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.spinwalk.api.data.ProtonGroup;
import org.spinwalk.api.data.ResidueType;
import org.spinwalk.api.data.Topology;
import org.spinwalk.api.data.TopologyCatalogue;

/** The topologies in {@code topologies.tsv}, with the shifts in {@code fitted.tsv}. */
@Component
public final class StandardTopologies implements TopologyCatalogue {
    private final Map<ResidueType, Topology> topologies = new EnumMap<>(ResidueType.class);

    public StandardTopologies() {
        Map<String, List<String>> rows =
                DataFile.rows("fitted.tsv").stream().collect(Collectors.toMap(row -> row.get(0), row -> row));
        TopologyNotation.standard()
                .forEach((type, notation) -> topologies.put(type, notation.topology(type.name(), name -> {
                    double[] row = rows.get("proton " + type + " " + name).stream()
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    return new ProtonGroup(
                            name,
                            row[0],
                            row[1],
                            row[2],
                            row[3],
                            notation.labile().contains(name),
                            type.name(),
                            0);
                })));
    }

    @Override
    public Topology topology(ResidueType type) {
        return topologies.get(type);
    }
}
