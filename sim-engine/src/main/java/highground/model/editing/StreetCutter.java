package highground.model.editing;

import highground.model.geometry.Ring;
import highground.model.study.Study;

/**
 * Cuts a study's streets. Existing junctions keep their numbers. The population and the flood are
 * carried over.
 */
public final class StreetCutter {
  private final NetworkEditor editor;

  public StreetCutter(Study study) {
    editor = new NetworkEditor(study);
  }

  /** Cuts every street where it crosses an outline. */
  public static Study cutAlong(Study study, Ring outline) {
    StreetCutter cutter = new StreetCutter(study);
    for (int link = 0; link < study.network().linkCount(); link++) {
      if (study.network().representsStreet(link)) {
        for (double alongMetres :
            study.network().link(link).shape().crossingsAlongMetres(outline.line())) {
          cutter.cutAt(link, alongMetres);
        }
      }
    }
    return cutter.finish();
  }

  /** Cuts a link of the original study, and returns the junction at the cut. */
  public int cutAt(int link, double alongMetres) {
    return editor.cut(link, alongMetres);
  }

  public Study finish() {
    return editor.finish();
  }
}
