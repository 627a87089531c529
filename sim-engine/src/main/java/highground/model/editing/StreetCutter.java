package highground.model.editing;

import highground.model.geometry.Ring;
import highground.model.study.Study;

/**
 * Cuts a study's streets. Its junctions keep their numbers, and its people and flood are carried
 * over.
 */
public final class StreetCutter {
  private final NetworkEditor editor;

  public StreetCutter(Study study) {
    editor = new NetworkEditor(study);
  }

  /** Wherever a street crosses an outline. */
  public static Study along(Study study, Ring outline) {
    StreetCutter cuts = new StreetCutter(study);
    for (int link = 0; link < study.network().linkCount(); link++) {
      if (study.network().representsStreet(link)) {
        for (double along :
            study.network().link(link).shape().crossingsAlongMetres(outline.line())) {
          cuts.at(link, along);
        }
      }
    }
    return cuts.finish();
  }

  /** Returns the junction there. The link is one of the uncut study's. */
  public int at(int link, double alongMetres) {
    return editor.cut(link, alongMetres);
  }

  public Study finish() {
    return editor.finish();
  }
}
