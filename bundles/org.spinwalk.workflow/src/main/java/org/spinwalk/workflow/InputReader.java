package org.spinwalk.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spinwalk.api.assign.Finding;
import org.spinwalk.api.data.Content;
import org.spinwalk.api.data.ContentSet;
import org.spinwalk.api.data.Dataset;
import org.spinwalk.api.data.Experiment;
import org.spinwalk.api.data.PeakList;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.SpinSystemTable;
import org.spinwalk.api.data.StructurePrediction;
import org.spinwalk.api.data.TopologyList;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.io.ResultWriter;
import org.spinwalk.api.io.TextFile;

/** Reads the files of one run into a dataset, and notes what each was taken to be. Used once. */
final class InputReader {
    private final Services services;
    private final PeakLists lists;

    private final List<Finding> findings = new ArrayList<>();

    private final List<Path> used = new ArrayList<>();

    /** The one file of each kind of which there may be only one. */
    private final Map<Class<?>, Map.Entry<InputFile, Content>> singles = new HashMap<>();

    /** The map gives, for the name or path of a file, the name of its experiment. */
    InputReader(Services services, Map<String, String> experiments) throws InputException {
        this.services = services;
        lists = new PeakLists(new ExperimentNames(services.experiments()), experiments);
    }

    Input read(List<Path> inputs) throws InputException {
        List<InputFile> files = InputFile.expand(inputs);
        for (InputFile file : files) {
            if (isEarlierResult(file)) {
                findings.add(
                        new Finding(file.name(), "note", "it is the result of an earlier run, and is not read", false));
            } else {
                read(file);
            }
        }
        lists.checkEveryChoiceWasUsed();
        String where = inputs.stream().map(Path::toString).collect(Collectors.joining(", "));
        Sequence sequence = single(Sequence.class)
                .orElseThrow(() -> new InputException(
                        where,
                        0,
                        "there is no sequence",
                        "Add a FASTA file: a line that starts with '>', then the one-letter codes." + leftOut()));
        if (lists.measurements().isEmpty() && single(SpinSystemTable.class).isEmpty()) {
            throw new InputException(
                    where,
                    0,
                    "there is no peak list or spin-system table",
                    "Add peak lists named for their experiments, such as hncacb.list or tocsy.list." + leftOut());
        }
        Optional<StructurePrediction> prediction = single(StructurePrediction.class);
        if (prediction.isPresent()) {
            prediction = Optional.of(PredictionAlignment.aligned(
                    prediction.get(),
                    sequence,
                    singles.get(StructurePrediction.class).getKey()));
        }
        return new Input(
                new Dataset(
                        sequence,
                        lists.measurements(),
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
            if (empty && lists.isMeantAsOne(file)) {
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

    /** Results are written together, so one file of such a name by itself is the user's own. */
    private boolean isEarlierResult(InputFile file) {
        List<String> names =
                services.resultWriters().stream().map(ResultWriter::fileName).toList();
        return !file.named()
                && names.contains(file.path().getFileName().toString())
                && 2
                                * names.stream()
                                        .map(file.path()::resolveSibling)
                                        .filter(Files::exists)
                                        .count()
                        > names.size();
    }

    private void add(InputFile file, ContentSet.Part part) throws InputException {
        if (part.content() instanceof PeakList list) {
            addList(file, list, part);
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

    private void addList(InputFile file, PeakList list, ContentSet.Part part) throws InputException {
        List<Experiment> named = lists.named(file, part);
        Optional<Experiment> experiment =
                named.stream().filter(each -> ExperimentNames.fits(each, list)).findFirst();
        if (experiment.isEmpty()) {
            leaveOut(
                    file,
                    named.isEmpty()
                            ? "its name tells no experiment"
                            : "its axes (" + ExperimentNames.axes(list) + " ppm) do not fit "
                                    + named.get(0).name(),
                    "Rename it, or give --experiment " + file.name() + "=NAME.");
            return;
        }
        used.add(file.path());
        findings.add(lists.add(file, experiment.get(), list)
                .map(original ->
                        new Finding(file.name(), "left out", "it repeats the peaks of " + original.source(), true))
                .orElseGet(() -> new Finding(
                        file.name(),
                        "read as",
                        experiment.get().name() + ", " + list.peaks().size() + " peaks",
                        false)));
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
        if (file.named() || lists.given(file).isPresent()) {
            throw file.error(0, reason, remedy);
        }
        findings.add(new Finding(
                file.name(), "left out", reason + (remedy.contains("--experiment") ? ". " + remedy : ""), true));
    }
}
