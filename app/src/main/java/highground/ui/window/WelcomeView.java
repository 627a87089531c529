package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.project.folder.Example;
import highground.ui.controls.Assets;
import highground.ui.controls.Controls;
import highground.ui.jobs.JobQueue;
import java.nio.file.Path;
import java.util.EnumSet;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/**
 * The screen that is shown while no project is open. It offers the examples, a new project, and
 * existing projects.
 */
final class WelcomeView extends VBox {
  WelcomeView(Workbench workbench, JobQueue jobs) {
    getStyleClass().add("welcome");
    ImageView logo =
        new ImageView(new Image(Assets.url("icons/highground.png"), 192, 192, true, true));
    logo.setFitWidth(96);
    logo.setFitHeight(96);
    Button example =
        card(
            "open-example",
            "welcome.example",
            Feather.PLAY_CIRCLE,
            () -> workbench.projects().openExample(Example.TOWN));
    example.getStyleClass().add("suggested");
    HBox cards =
        new HBox(
            16,
            example,
            card("new-project", "welcome.new", Feather.PLUS_SQUARE, workbench::newProject),
            card(
                "open-project",
                "welcome.open",
                Feather.FOLDER,
                workbench.projects()::chooseAndOpen));
    cards.setAlignment(Pos.CENTER);
    cards.disableProperty().bind(jobs.busy());
    VBox.setMargin(cards, new Insets(24, 0, 16, 0));
    getChildren()
        .addAll(
            logo,
            Controls.label(text("app.name"), Styles.TITLE_1),
            Controls.label(text("welcome.claim"), Styles.TEXT_MUTED, "claim"),
            cards,
            otherExamples(workbench),
            recent(workbench));
  }

  private static Node otherExamples(Workbench workbench) {
    HBox row = Controls.row(Controls.label(text("welcome.more"), Styles.TEXT_MUTED));
    row.setAlignment(Pos.CENTER);
    for (Example example : EnumSet.complementOf(EnumSet.of(Example.TOWN))) {
      Hyperlink link = new Hyperlink(text("example." + example.key()));
      link.setId("example-" + example.key());
      link.setOnAction(event -> workbench.projects().openExample(example));
      row.getChildren().add(link);
    }
    return row;
  }

  private static Node recent(Workbench workbench) {
    VBox list = new VBox();
    list.setId("recent");
    list.setAlignment(Pos.CENTER);
    for (Path folder : workbench.recent().stream().limit(5).toList()) {
      Hyperlink link = new Hyperlink(String.valueOf(folder.getFileName()));
      link.setMnemonicParsing(false);
      link.setTooltip(new Tooltip(folder.toString()));
      link.setOnAction(event -> workbench.projects().open(folder));
      list.getChildren().add(link);
    }
    if (!list.getChildren().isEmpty()) {
      list.getChildren().add(0, Controls.heading("welcome.recent"));
    }
    return list;
  }

  private static Button card(String id, String key, Ikon icon, Runnable action) {
    Button card = Controls.button(id, "", icon, action);
    VBox content =
        new VBox(
            8,
            card.getGraphic(),
            Controls.label(text(key), Styles.TITLE_4),
            Controls.paragraph(text(key + ".detail"), Styles.TEXT_MUTED));
    content.setPrefSize(240, 115);
    content.setMinHeight(115);
    card.setGraphic(content);
    card.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    card.setAccessibleText(text(key));
    card.getStyleClass().add("way-in");
    return card;
  }
}
