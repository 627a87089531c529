package highground.methods.closeup;

import highground.model.district.District;
import highground.model.district.DistrictExtractor;
import highground.model.editing.EditedStudy;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import java.util.List;

/** Chooses the outline of a close-up from the streets at its junction. */
public final class CloseUpOutline {
  private static final double MIN_RADIUS_METRES = 25;
  private static final double MAX_RADIUS_METRES = 60;

  private CloseUpOutline() {}

  /**
   * An outline round the junction at a place. Its radius is 25 to 60 m, and within those limits it
   * ends before the next road junction.
   */
  public static Ring around(Study imported, Scenario scenario, Point place) {
    DistrictExtractor extractor =
        new DistrictExtractor(
            EditedStudy.applyAllOrRefuse(imported, scenario),
            scenario.situation(),
            Ring.around(place, 4 * MAX_RADIUS_METRES),
            List.of(
                new DistrictExtractor.Mark(
                    "The close-up", place, DistrictExtractor.SnapTarget.JUNCTION)));
    District roads =
        extractor.district(
            link -> DistrictExtractor.isRoad(extractor.study().network(), link),
            extractor.markJunctions());
    int junction = roads.junctionOf(extractor.markJunctions().get(0));
    double nearestMetres =
        roads.arms(junction).stream()
            .mapToDouble(arm -> roads.place(roads.head(arm)).distanceMetres(roads.place(junction)))
            .min()
            .orElseThrow();
    return Ring.around(
        roads.place(junction),
        Math.max(MIN_RADIUS_METRES, Math.min(MAX_RADIUS_METRES, 0.8 * nearestMetres)));
  }
}
