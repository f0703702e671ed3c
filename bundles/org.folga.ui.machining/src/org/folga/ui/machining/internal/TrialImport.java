package org.folga.ui.machining.internal;

import java.util.List;
import java.util.Optional;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableSource;
import org.folga.exchange.TrialReader;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.manufacturing.ToolLife;
import org.folga.ui.TableReader;

/**
 * Imports tool-life trials.
 *
 * @param target the id of the law that gets them; without one, they make a law for each tool and
 *     material
 */
record TrialImport(Optional<String> target) implements TableReader {

  @Override
  public String title() {
    return "Tool-life Trials";
  }

  @Override
  public List<Column> columns() {
    return TrialReader.columns();
  }

  @Override
  public TableKind kind() {
    return TrialReader.kind();
  }

  @Override
  public Imported read(TableSource source, Study study) {
    Optional<ToolLife> known =
        target.flatMap(id -> Studies.find(study, id)).map(ToolLife.class::cast);
    if (known.isEmpty()) {
      return TableReader.of(TrialReader.studyReader()).read(source, study);
    }
    TrialReader.Trials trials = TrialReader.read(source);
    String summary = Words.count(trials.life().getTrials().size(), "trial");
    known.get().getTrials().addAll(List.copyOf(trials.life().getTrials()));
    return new Imported(known.get(), summary, trials.notes());
  }
}
