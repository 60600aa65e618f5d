package org.spinwalk.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spinwalk.api.assign.Settings;
import org.spinwalk.api.data.Nucleus;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.job.Job;
import org.spinwalk.workflow.AssignOperation;
import org.spinwalk.workflow.Input;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs and options of the commands that read a protein's peak lists. */
final class InputOptions {
    private static final double LONGEST_LIMIT = 1e7;
    private static final int FURTHEST_NUMBER = 1_000_000;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description =
                    "Files or folders: a sequence, and peak lists named for their experiments or a MARS table; or a NEF or NMR-STAR file.")
    private List<Path> inputs;

    @Option(
            names = "--experiment",
            paramLabel = "FILE=NAME",
            description = "A list's experiment, where its name does not tell it.")
    private Map<String, String> experiments = new LinkedHashMap<>();

    @Option(names = "--first-residue", paramLabel = "N", description = "The number of the first residue (default: 1).")
    private Optional<Integer> firstResidue;

    @Option(
            names = "--grouping",
            paramLabel = "NAME",
            description =
                    "How peaks become spin systems: auto (the default), ipass for the backbone, or cpa for protons.")
    private String grouping = Settings.DEFAULTS.grouping();

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "For cpa: C1, C9 (the default), C10, or such as 'P0 & (P1 | P6)'.")
    private Optional<String> rule;

    @Option(
            names = "--transmitter",
            paramLabel = "PPM",
            description = "For cpa: the offset of 2Q and 3Q spectra (default: 4.75).")
    private double transmitter = Settings.DEFAULTS.transmitter();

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

    Settings settings(Subcommand command) {
        command.require(rule.isEmpty() || "cpa".equalsIgnoreCase(grouping), "--rule needs --grouping cpa.");
        command.require(Double.isFinite(transmitter), "--transmitter must be a number of ppm.");
        Settings settings = Settings.DEFAULTS
                .withGrouping(grouping)
                .withRule(rule.orElse(Settings.DEFAULTS.rule()))
                .withTransmitter(transmitter);
        for (Map.Entry<Nucleus, Double> tolerance : tolerances.entrySet()) {
            command.require(
                    tolerance.getValue() >= 0.001 && tolerance.getValue() <= 3,
                    "--tolerance must be from 0.001 to 3 ppm.");
            settings = settings.withTolerance(tolerance.getKey(), tolerance.getValue());
        }
        return settings;
    }

    Input read(Subcommand command) throws InputException {
        command.require(
                Math.abs((long) firstResidue.orElse(1)) <= FURTHEST_NUMBER,
                "--first-residue must lie within a million of 0.");
        Input read = command.root().service(AssignOperation.class).read(inputs, experiments);
        return firstResidue.map(read::numberedFrom).orElse(read);
    }

    /** Starts the clock. */
    Job job(Subcommand command) {
        command.require(threads >= 1, "--threads must be 1 or more.");
        command.require(timeLimit > 0, "--time-limit must be a positive number of seconds.");
        return new Job(
                seed,
                threads,
                Duration.ofMillis((long) (1000 * Math.min(timeLimit, LONGEST_LIMIT))),
                new ProgressLines(command.err(), System::nanoTime));
    }
}
