package org.spinwalk.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinwalk.api.assign.Finding;
import org.spinwalk.api.data.Content;
import org.spinwalk.api.data.ContentSet;
import org.spinwalk.api.data.Dataset;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.Measurement;
import org.spinwalk.api.data.Peak;
import org.spinwalk.api.data.PeakList;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.SpinSystemTable;
import org.spinwalk.api.data.StructurePrediction;
import org.spinwalk.api.data.TopologyList;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.io.TextFile;

/** Reads the files of one run into a dataset, and notes what each was taken to be. Used once. */
final class InputReader {
    private final Services services;
    private final ExperimentNames names;
    private final Map<String, String> experiments;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> applied = new HashSet<>();
    private final List<Path> used = new ArrayList<>();
    private final List<Measurement> measurements = new ArrayList<>();
    /** The one file of each kind of which there may be only one. */
    private final Map<Class<?>, Map.Entry<InputFile, Content>> singles = new HashMap<>();

    /** The map gives, for the name or path of a file, the name of its experiment. */
    InputReader(Services services, Map<String, String> experiments) {
        this.services = services;
        this.experiments = experiments;
        names = new ExperimentNames(services.experiments());
    }

    Input read(List<Path> inputs) throws InputException {
        List<InputFile> files = InputFile.expand(inputs);
        for (Map.Entry<String, String> given : experiments.entrySet()) {
            names.called(given.getValue());
        }
        for (InputFile file : files) {
            read(file);
        }
        for (String given : experiments.keySet()) {
            if (!applied.contains(given)) {
                throw new InputException(
                        "--experiment names '" + given + "', which is not among the inputs' peak lists",
                        "Give the file's name as it is in the folder, or FILE:PART for a list inside a file.");
            }
        }
        String where = inputs.stream().map(Path::toString).collect(Collectors.joining(", "));
        Sequence sequence = single(Sequence.class)
                .orElseThrow(() -> new InputException(
                        where,
                        0,
                        "there is no sequence",
                        "Add a FASTA file: a line that starts with '>', then the one-letter codes." + leftOut()));
        if (measurements.isEmpty() && single(SpinSystemTable.class).isEmpty()) {
            throw new InputException(
                    where,
                    0,
                    "there is no peak list or spin-system table",
                    "Add peak lists named for their experiments, such as hncacb.list or tocsy.list." + leftOut());
        }
        Optional<StructurePrediction> prediction = single(StructurePrediction.class);
        if (prediction.isPresent()) {
            prediction = Optional.of(aligned(
                    prediction.get(),
                    sequence,
                    singles.get(StructurePrediction.class).getKey()));
        }
        return new Input(
                new Dataset(
                        sequence,
                        measurements,
                        single(SpinSystemTable.class),
                        prediction,
                        single(TopologyList.class).orElse(new TopologyList(List.of()))),
                used,
                findings);
    }

    /** The files left out so far, for the end of an error message. */
    static String leftOut(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> "left out".equals(finding.topic()))
                .map(finding -> "\n  left out " + finding.subject() + ": " + finding.text())
                .collect(Collectors.joining());
    }

    private String leftOut() {
        return leftOut(findings);
    }

    private void read(InputFile file) throws InputException {
        Optional<TextFile> text = TextFiles.read(file.path());
        if (text.isEmpty()) {
            leaveOut(file, TextFiles.NOT_TEXT, "Give peak lists, not spectra.");
            return;
        }
        Optional<FileContent> content = FileContent.of(services, text.get());
        if (content.isEmpty()) {
            boolean empty = text.get().lines().stream().allMatch(line -> line.isBlank() || line.startsWith("#"));
            if (empty
                    && (given(file).isPresent()
                            || !names.mentionedIn(file.path().getFileName().toString())
                                    .isEmpty())) {
                throw file.error(
                        1, "the list has no peaks", "Pick peaks and save it again, or take the file out of the input.");
            }
            leaveOut(
                    file,
                    empty ? "it is empty" : "its format is not known",
                    "'spinwalk services' lists the formats that are read.");
            return;
        }
        content.get().notes().forEach(note -> findings.add(new Finding(file.name(), "note", note, true)));
        if (content.get().parts().isEmpty()) {
            leaveOut(file, "it holds no sequence and no peaks", "Take it out of the input.");
        }
        for (ContentSet.Part part : content.get().parts()) {
            add(content.get().content() instanceof ContentSet ? file.part(part.name()) : file, part);
        }
    }

    private void add(InputFile file, ContentSet.Part part) throws InputException {
        if (part.content() instanceof PeakList list) {
            addList(
                    file,
                    list,
                    part.experiment(),
                    part.name(),
                    file.path().getFileName().toString());
        } else if (part.content() instanceof Sequence sequence) {
            addSingle(
                    file,
                    sequence,
                    "sequence",
                    sequence.length() + " residues" + (sequence.number(0) == 1 ? "" : ", from " + sequence.label(0)));
        } else if (part.content() instanceof SpinSystemTable table) {
            addSingle(file, table, "spin-system table", table.systems().size() + " rows");
        } else if (part.content() instanceof TopologyList list) {
            addSingle(
                    file,
                    list,
                    "set of topologies",
                    list.uses().stream().map(use -> use.topology().name()).collect(Collectors.joining(", ")));
        } else if (part.content() instanceof StructurePrediction prediction) {
            addSingle(
                    file,
                    prediction,
                    "secondary-structure prediction",
                    prediction.residues().size() + " residues");
        } else {
            leaveOut(
                    file,
                    "it holds assigned shifts, which are no input to an assignment",
                    "Use it with 'spinwalk compare'.");
        }
    }

    private Optional<String> given(InputFile file) {
        return experiments.entrySet().stream()
                .filter(entry -> file.isCalled(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The hints name the experiment, the most trusted first. */
    private void addList(InputFile file, PeakList list, String... hints) throws InputException {
        Optional<String> given = given(file);
        List<Experiment> mentioned = given.isPresent() ? names.called(given.get()) : names.hintedBy(hints);
        Optional<Experiment> experiment = mentioned.stream()
                .filter(each -> ExperimentNames.fits(each, list))
                .findFirst();
        if (experiment.isEmpty()) {
            leaveOut(
                    file,
                    mentioned.isEmpty()
                            ? "its name tells no experiment"
                            : "its axes (" + ExperimentNames.axes(list) + " ppm) do not fit "
                                    + mentioned.get(0).name(),
                    "Rename it, or give --experiment " + file.name() + "=NAME.");
            return;
        }
        experiments.keySet().stream().filter(file::isCalled).forEach(applied::add);
        Optional<Measurement> original = measurements.stream()
                .filter(each -> each.experiment().equals(experiment.get()) && isCopy(list, each.list()))
                .findFirst();
        if (original.isPresent()) {
            used.add(file.path());
            findings.add(new Finding(
                    file.name(),
                    "left out",
                    "it repeats the peaks of " + original.get().source(),
                    true));
            return;
        }
        measurements.add(new Measurement(file.name(), experiment.get(), list));
        use(file, experiment.get().name() + ", " + list.peaks().size() + " peaks");
    }

    /** A list saved in two formats would count twice as evidence. Each format rounds, and orders axes, its own way. */
    private static boolean isCopy(PeakList list, PeakList other) {
        Function<Peak, List<Long>> position = peak ->
                peak.ppm().stream().map(ppm -> Math.round(1000 * ppm)).sorted().toList();
        Set<List<Long>> known = other.peaks().stream().map(position).collect(Collectors.toSet());
        return list.peaks().stream().map(position).filter(known::contains).count()
                > 0.9 * list.peaks().size();
    }

    private void addSingle(InputFile file, Content content, String kind, String size) throws InputException {
        Map.Entry<InputFile, Content> earlier = singles.putIfAbsent(content.getClass(), Map.entry(file, content));
        if (earlier == null || earlier.getValue().equals(content)) {
            use(file, kind + ", " + size);
        } else if (content instanceof Sequence sequence
                && sequence.residues().equals(((Sequence) earlier.getValue()).residues())
                && (isPlain(sequence) || isPlain((Sequence) earlier.getValue()))) {
            // A FASTA file has no numbering, so that of another copy is kept.
            singles.put(Sequence.class, isPlain(sequence) ? earlier : Map.entry(file, content));
            use(file, kind + ", " + size);
        } else if (content instanceof StructurePrediction) {
            // PSIPRED writes one prediction in two forms, which often lie side by side.
            leaveOut(file, "the prediction in " + earlier.getKey().name() + " is used", "Give only one prediction.");
        } else {
            throw file.error(
                    0,
                    "it is a second " + kind + ", and differs from "
                            + earlier.getKey().name(),
                    "Give only one of them.");
        }
    }

    private static boolean isPlain(Sequence sequence) {
        return sequence.equals(new Sequence(sequence.residues(), 1));
    }

    private <T> Optional<T> single(Class<T> kind) {
        return Optional.ofNullable(singles.get(kind)).map(entry -> kind.cast(entry.getValue()));
    }

    private void use(InputFile file, String description) {
        used.add(file.path());
        findings.add(new Finding(file.name(), "read as", description, false));
    }

    private void leaveOut(InputFile file, String reason, String remedy) throws InputException {
        if (file.named() || given(file).isPresent()) {
            throw file.error(0, reason, remedy);
        }
        findings.add(new Finding(
                file.name(), "left out", reason + (remedy.contains("--experiment") ? ". " + remedy : ""), true));
    }

    /** A prediction may be of a longer or a shorter construct; residues that it lacks get the usual shares. */
    private static StructurePrediction aligned(StructurePrediction prediction, Sequence sequence, InputFile file)
            throws InputException {
        String letters = sequence.letters();
        String predicted =
                prediction.letters().isEmpty() && prediction.residues().size() == letters.length()
                        ? letters
                        : prediction.letters().toUpperCase(Locale.ROOT);
        if (predicted.isEmpty() || !predicted.contains(letters) && !letters.contains(predicted)) {
            throw file.error(
                    0,
                    "the prediction is for another sequence",
                    "Run PSIPRED on this sequence, or take the file out of the input.");
        }
        int offset = predicted.contains(letters) ? predicted.indexOf(letters) : -letters.indexOf(predicted);
        StructurePrediction.Shares usual = new StructurePrediction.Shares(0.45, 0.3, 0.25);
        return new StructurePrediction(
                letters,
                IntStream.range(offset, offset + letters.length())
                        .mapToObj(index -> index >= 0 && index < predicted.length()
                                ? prediction.residues().get(index)
                                : usual)
                        .toList());
    }
}
