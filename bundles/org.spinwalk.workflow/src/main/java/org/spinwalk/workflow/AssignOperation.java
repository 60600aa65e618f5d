package org.spinwalk.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.spinwalk.api.assign.Assigner;
import org.spinwalk.api.assign.Assignment;
import org.spinwalk.api.assign.Finding;
import org.spinwalk.api.assign.Settings;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.job.Job;
import org.spinwalk.api.placement.Placer;

/** Service: the main job, in its three steps of reading, assigning and writing. */
@Component(service = AssignOperation.class)
public final class AssignOperation {
    private final Services services;

    @Activate
    public AssignOperation(@Reference Services services) {
        this.services = services;
    }

    /**
     * Reads files, and the files directly in folders.
     *
     * @param experiments for the name or path of a file, its experiment, where the name does not tell it
     */
    public Input read(List<Path> inputs, Map<String, String> experiments) throws InputException {
        return new InputReader(services, experiments).read(inputs);
    }

    /** Assigns with the placer of this name. Takes seconds. */
    public Assignment assign(Input input, String method, Settings settings, Job job) throws InputException {
        Placer placer = services.placer(method);
        Assignment result = firstThatCan(input, settings, placer, job);
        Stream<Finding> proof = result.proof().stream()
                .map(each -> new Finding(
                        "",
                        "solver",
                        String.format(
                                Locale.ROOT,
                                "%s; objective %.2f, bound %.2f; %s",
                                each.optimal() ? "optimal" : "not proved optimal",
                                each.objective(),
                                each.bound(),
                                each.scope()),
                        !each.optimal()));
        Stream<Finding> hurried = job.outOfTime()
                ? Stream.of(new Finding(
                        "",
                        "time limit",
                        "the search was cut short, so confidences are rough; raise --time-limit",
                        true))
                : Stream.empty();
        List<Finding> findings = Stream.of(input.findings().stream(), result.findings().stream(), proof, hurried)
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(
                                (Finding finding) -> finding.subject().isEmpty())
                        .thenComparing(Finding::subject))
                .toList();
        return new Assignment(
                result.sequence(),
                result.shifts(),
                result.alternatives(),
                result.leftovers(),
                findings,
                result.proof());
    }

    /** A folder may hold data of two kinds, of which only one is enough. */
    private Assignment firstThatCan(Input input, Settings settings, Placer placer, Job job) throws InputException {
        List<InputException> refusals = new ArrayList<>();
        for (Assigner assigner : services.assigners()) {
            try {
                if (assigner.accepts(input.dataset())) {
                    return assigner.assign(input.dataset(), settings, placer, job);
                }
            } catch (InputException refusal) {
                refusals.add(refusal);
            }
        }
        refusals.add(
                new InputException("no installed method takes these experiments", "Add an HNCACB and a CBCA(CO)NH."));
        throw refusals.get(0).withNote(InputReader.leftOut(input.findings()));
    }

    /** Writes every result file into a folder, replacing those of an earlier run, and returns their paths. */
    public List<Path> write(Assignment assignment, Input input, Path folder) throws InputException {
        Map<Path, String> texts = new LinkedHashMap<>();
        services.resultWriters()
                .forEach(writer -> texts.put(folder.resolve(writer.fileName()), writer.write(assignment)));
        OutputFiles.write(texts, input.files());
        return List.copyOf(texts.keySet());
    }
}
