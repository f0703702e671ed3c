package org.folga.report;

import java.util.List;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.Progress;
import org.folga.model.Study;
import org.folga.model.StudyChanges;
import org.folga.report.internal.revisions.ChangeList;
import org.folga.report.internal.revisions.Effects;

/** Writes the chapter on two revisions of a study: what changed, and what that did. */
public final class RevisionChapters {

  private RevisionChapters() {}

  /** Both revisions are worked out with the same seed, so that no difference is due to chance. */
  public static Chapter of(
      Study before,
      Study after,
      Reports reports,
      ChainAnalysis analysis,
      AnalysisOptions options,
      Progress progress) {
    var changes = new StudyChanges(before, after);
    var list = new ChangeList(changes);
    var effects = new Effects(options, progress);
    effects.add(before, after, changes, analysis, reports);

    return new Chapter(
        List.of(list.section(), effects.section()),
        new Data().put("changes", list.data()).put("requirements", effects.data()));
  }
}
