package highground.ui.compare;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.methods.result.ResultStatus;
import highground.model.geometry.Bounds;
import highground.rendering.map.sheet.MapSheet;
import highground.rendering.plans.PlanComparison;
import highground.rendering.plans.PlanOverview;
import highground.rendering.text.ResultDescriptions;
import highground.ui.controls.Controls;
import highground.ui.mapview.Camera;
import highground.ui.mapview.MapModel;
import highground.ui.mapview.MapView;
import highground.ui.session.ResultList;
import highground.ui.session.Session;
import highground.usecases.ListedResult;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The maps of two traffic results, each over its own streets. They pan and zoom together. */
final class PlansSideBySide extends HBox {
  private final Session session;
  private final Camera camera = new Camera();
  private final PlanPanel left;
  private final PlanPanel right;
  private final BooleanProperty hasPlans = new SimpleBooleanProperty();

  /** The map of one result, under its title. */
  private final class PlanPanel extends BorderPane {
    private final MapModel map = new MapModel(session.study(), session.palette(), camera);
    private final Label title = Controls.label("", Styles.TEXT_BOLD);
    private final String letter;

    PlanPanel(String letter) {
      this.letter = letter;
      title.setId("plan-" + letter.toLowerCase(Locale.ROOT));
      map.backdrop().bind(session.backdrop());
      MapView view = new MapView(map);
      view.collapseLegend();
      HBox top = Controls.row(title);
      top.getStyleClass().add("map-title");
      setTop(top);
      setCenter(view);
      setPrefWidth(200);
      setMinWidth(200);
      HBox.setHgrow(this, Priority.ALWAYS);
    }

    void show(ListedResult result, PlanOverview overview) {
      ResultStatus status = session.results().status(result);
      MapSheet.Content content = overview.map(status);
      title.setText(text("theme.value", letter, ResultDescriptions.marked(result.title(), status)));
      map.selection().set(null);
      map.study().set(content.study());
      map.theme().set(content.theme());
      map.sketch().set(content.sketch());
    }
  }

  PlansSideBySide(Session session) {
    super(2);
    this.session = session;
    left = new PlanPanel("A");
    right = new PlanPanel("B");
    getChildren().addAll(left, right);
  }

  void show(PlanComparison comparison, ResultList.Pair pair) {
    left.show(pair.a(), comparison.overviewA());
    right.show(pair.b(), comparison.overviewB());
    Bounds a = comparison.overviewA().map().area();
    Bounds b = comparison.overviewB().map().area();
    camera.fitArea(a == null || b == null ? null : a.including(b));
    hasPlans.set(true);
  }

  void clear() {
    hasPlans.set(false);
  }

  /** True while two plans are on show. */
  ReadOnlyBooleanProperty hasPlans() {
    return hasPlans;
  }
}
