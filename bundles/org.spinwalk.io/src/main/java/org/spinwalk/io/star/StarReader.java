package org.spinwalk.io.star;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.spinwalk.api.data.Content;
import org.spinwalk.api.data.ContentSet;
import org.spinwalk.api.data.Sequence;
import org.spinwalk.api.data.ShiftList;
import org.spinwalk.api.io.FormatReader;
import org.spinwalk.api.io.InputException;
import org.spinwalk.api.io.TextFile;
import org.spinwalk.io.text.Grid;
import org.spinwalk.io.text.NotingReader;
import org.spinwalk.io.text.Residues;
import org.spinwalk.io.text.Row;
import org.spinwalk.io.text.ShiftRows;

/** The first protein chain, the shift lists and the peak lists of a NEF, NMR-STAR 3 or NMR-STAR 2.1 file. */
@Component(service = FormatReader.class)
public final class StarReader implements NotingReader {
    /** For each dialect: the tag that marks the loop, then the columns of the chain, the number and the residue. */
    private static final List<List<String>> SEQUENCES = List.of(
            List.of("nef_sequence.residue_name", "chain_code", "sequence_code", "residue_name"),
            List.of("entity_comp_index.comp_id", "entity_id", "id", "comp_id"),
            List.of("residue_seq_code", "", "residue_seq_code", "residue_label"));
    /** The same, then the columns of the atom and its shift. */
    private static final List<List<String>> SHIFTS = List.of(
            List.of("nef_chemical_shift.value", "chain_code", "sequence_code", "residue_name", "atom_name", "value"),
            List.of("atom_chem_shift.val", "entity_assembly_id", "comp_index_id", "comp_id", "atom_id", "val"),
            List.of("atom_shift_assign_id", "", "residue_seq_code", "residue_label", "atom_name", "chem_shift_value"));

    @Override
    public String format() {
        return "star";
    }

    @Override
    public boolean recognises(TextFile file) {
        return Row.of(file).limit(1).anyMatch(row -> row.word(0).matches("(data|save)_.+|loop_"));
    }

    @Override
    public Content read(TextFile file, Consumer<String> notes) throws InputException {
        List<ContentSet.Part> parts = new ArrayList<>();
        for (Frame frame : Frame.all(file)) {
            String name = frame.name().replaceFirst("^nef_nmr_spectrum_", "");
            Optional<ShiftList> shifts = shifts(frame, notes);
            shifts.ifPresent(list -> parts.add(new ContentSet.Part(name, "", list)));
            for (List<String> dialect : SEQUENCES) {
                Optional<Grid> grid = shifts.isPresent()
                        ? Optional.empty()
                        : frame.loop(dialect.get(0)).filter(loop -> loop.column("atom_name") < 0);
                if (grid.isPresent() && parts.stream().noneMatch(part -> part.content() instanceof Sequence)) {
                    sequence(grid.get(), dialect, notes)
                            .ifPresent(sequence -> parts.add(new ContentSet.Part(name, "", sequence)));
                } else if (grid.isPresent()) {
                    notes.accept("only the first protein chain is read, not " + name);
                }
            }
            StarPeaks.of(frame, file, notes)
                    .ifPresent(peaks -> parts.add(new ContentSet.Part(
                            name,
                            frame.item("nef_nmr_spectrum.experiment_type")
                                    + frame.item("spectral_peak_list.experiment_name"),
                            peaks)));
        }
        return new ContentSet(parts);
    }

    private static Optional<ShiftList> shifts(Frame frame, Consumer<String> notes) throws InputException {
        for (List<String> dialect : SHIFTS) {
            Optional<Grid> grid = frame.loop(dialect.get(0));
            if (grid.isPresent()) {
                int[] columns =
                        dialect.stream().skip(1).mapToInt(grid.get()::column).toArray();
                ShiftRows shifts = new ShiftRows();
                for (Row row : firstChain(grid.get(), columns, notes)) {
                    shifts.addCells(row, columns[1], columns[2], columns[3], columns[4]);
                }
                return Optional.of(shifts.list(notes));
            }
        }
        return Optional.empty();
    }

    /** Caps and ligands at the ends are left off; a chain that has an unknown residue inside is not read. */
    private static Optional<Sequence> sequence(Grid grid, List<String> dialect, Consumer<String> notes) {
        int[] columns = dialect.stream().skip(1).mapToInt(grid::column).toArray();
        List<Row> rows = firstChain(grid, columns, notes);
        int[] standard = IntStream.range(0, rows.size())
                .filter(index ->
                        Residues.type(Grid.cell(rows.get(index), columns[2])).isPresent())
                .toArray();
        if (standard.length == 0) {
            return Optional.empty();
        }
        List<Row> chain = rows.subList(standard[0], standard[standard.length - 1] + 1);
        if (chain.size() < rows.size()) {
            notes.accept(rows.size() - chain.size()
                    + " groups at the ends of the chain are no standard residues, and are left off");
        }
        Residues residues = new Residues();
        try {
            for (Row row : chain) {
                residues.add(row, Grid.cell(row, columns[2]), Grid.cell(row, columns[1]));
            }
        } catch (InputException unusable) {
            notes.accept("its sequence is not read: " + unusable.getMessage());
            return Optional.empty();
        }
        return Optional.of(residues.sequence(notes));
    }

    /** The rows of the first chain that has a numbered standard residue. */
    private static List<Row> firstChain(Grid grid, int[] columns, Consumer<String> notes) {
        Optional<String> chain = grid.rows().stream()
                .filter(row -> Row.isNumber(Grid.cell(row, columns[1]))
                        && Residues.type(Grid.cell(row, columns[2])).isPresent())
                .map(row -> Grid.cell(row, columns[0]))
                .findFirst();
        List<Row> rows = grid.rows().stream()
                .filter(row -> chain.isEmpty() || chain.get().equals(Grid.cell(row, columns[0])))
                .toList();
        if (rows.size() < grid.rows().size()) {
            notes.accept("of the loop at line " + grid.header().number() + ", only the first protein chain is read");
        }
        return rows;
    }
}
