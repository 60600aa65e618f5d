package org.spinwalk.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spinwalk.api.assign.Assignment;
import org.spinwalk.api.assign.Settings;
import org.spinwalk.api.data.Nucleus;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.job.Job;
import org.spinwalk.workflow.AssignOperation;
import org.spinwalk.workflow.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job. */
@Command(
        name = "assign",
        sortOptions = false,
        description = "Assign the backbone from a sequence and peak lists or spin systems.",
        footer = "%nExample:%n  spinwalk assign examples/backbone --out out")
final class AssignCommand extends Subcommand {
    private static final double LONGEST_LIMIT = 1e7;
    private static final int FURTHEST_NUMBER = 1_000_000;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description =
                    "Files or folders: a FASTA sequence; Sparky peak lists named for their experiments, or a MARS table; optionally a PSIPRED prediction.")
    private List<Path> inputs;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path folder;

    @Option(
            names = "--method",
            defaultValue = "auto",
            paramLabel = "NAME",
            description = "auto (the default), belief or ipass.")
    private String method;

    @Option(
            names = "--experiment",
            paramLabel = "FILE=NAME",
            description = "A list's experiment, where its name does not tell it.")
    private Map<String, String> experiments = new LinkedHashMap<>();

    @Option(names = "--deuterated", description = "The protein is perdeuterated.")
    private boolean deuterated;

    @Option(names = "--first-residue", paramLabel = "N", description = "The number of the first residue (default: 1).")
    private Optional<Integer> firstResidue;

    @Option(
            names = "--grouping",
            defaultValue = "auto",
            paramLabel = "NAME",
            description = "How peaks become spin systems: auto (the default) or ipass.")
    private String grouping;

    @Option(
            names = "--tolerance",
            split = ",",
            paramLabel = "NUCLEUS=PPM",
            description = "In place of the tolerances fitted to the data, such as H=0.02,N=0.2,C=0.3.")
    private Map<Nucleus, Double> tolerances = new EnumMap<>(Nucleus.class);

    @Option(names = "--seed", defaultValue = "1", paramLabel = "N", description = "For the random search (default: 1).")
    private long seed;

    @Option(
            names = "--time-limit",
            defaultValue = "120",
            paramLabel = "SECONDS",
            description = "When the search settles for its best so far (default: 120).")
    private double timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    

    @Override
    void run() throws InputException {
        require(threads >= 1, "--threads must be 1 or more.");
        require(timeLimit > 0, "--time-limit must be a positive number of seconds.");
        require(
                Math.abs((long) firstResidue.orElse(1)) <= FURTHEST_NUMBER,
                "--first-residue must lie within a million of 0.");
        Settings settings = Settings.DEFAULTS.withDeuterated(deuterated).withGrouping(grouping);
        for (Map.Entry<Nucleus, Double> tolerance : tolerances.entrySet()) {
            require(
                    tolerance.getValue() >= 0.001 && tolerance.getValue() <= 3,
                    "--tolerance must be from 0.001 to 3 ppm.");
            settings = settings.withTolerance(tolerance.getKey(), tolerance.getValue());
        }
        AssignOperation operation = root().service(AssignOperation.class);
        Input read = operation.read(inputs, experiments);
        Input input = firstResidue.map(read::numberedFrom).orElse(read);
        Job job = new Job(
                seed,
                threads,
                Duration.ofMillis((long) (1000 * Math.min(timeLimit, LONGEST_LIMIT))),
                new ProgressLines(err(), System::nanoTime));
        Assignment assignment = operation.assign(input, method, settings, job);
        List<Path> written = operation.write(assignment, input, folder);
        new Summary(assignment).lines().forEach(out()::println);
        out().println("Wrote "
                + written.stream().map(path -> path.getFileName().toString()).collect(Collectors.joining(", ")) + " to "
                + folder);
    }
}
