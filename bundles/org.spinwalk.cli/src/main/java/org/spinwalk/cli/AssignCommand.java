package org.spinwalk.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.spinwalk.api.assign.Assignment;
import org.spinwalk.api.assign.Settings;
import org.spinwalk.api.io.InputException;
import org.spinwalk.workflow.AssignOperation;
import org.spinwalk.workflow.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. */
@Command(
        name = "assign",
        sortOptions = false,
        description = "Assign a backbone from triple-resonance data, or all protons from 2D lists.",
        footer =
                "%nExamples:%n  spinwalk assign examples/backbone --out out%n  spinwalk assign examples/peptide --out out")
final class AssignCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path folder;

    @Option(
            names = "--method",
            defaultValue = "auto",
            paramLabel = "NAME",
            description = "auto (the default), belief, ipass, tree or tree-fragments.")
    private String method;

    @Option(names = "--deuterated", description = "The protein is perdeuterated.")
    private boolean deuterated;

    @Mixin
    private InputOptions options;

    @Override
    void run() throws InputException {
        Settings settings = options.settings(this).withDeuterated(deuterated);
        Input input = options.read(this);
        AssignOperation operation = root().service(AssignOperation.class);
        Assignment assignment = operation.assign(input, method, settings, options.job(this));
        List<Path> written = operation.write(assignment, input, folder);
        new Summary(assignment).lines().forEach(out()::println);
        out().println("Wrote "
                + written.stream().map(path -> path.getFileName().toString()).collect(Collectors.joining(", ")) + " to "
                + folder);
    }
}
