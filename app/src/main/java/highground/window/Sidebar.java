package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import highground.controls.Controls;
import highground.flood.Flood;
import highground.network.Network;
import highground.project.RunFolder;
import highground.shelter.Destination;
import highground.study.Study;
import highground.text.Words;
import highground.wizard.Step;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the study holds, and its runs. */
final class Sidebar extends VBox {
  private final Consumer<Step> importAgain;

  Sidebar(Session session, Consumer<Step> importAgain) {
    this.importAgain = importAgain;
    getStyleClass().add("sidebar");
    Study study = session.study();
    Network network = study.network();
    double kilometres =
        IntStream.range(0, network.linkCount())
                .filter(link -> network.standsForStreet(link) && !network.link(link).entrance())
                .mapToDouble(link -> network.link(link).lengthMetres())
                .sum()
            / 1000;
    Flood flood = study.flood();
    long shelters = study.destinations().stream().filter(Destination::isShelter).count();
    getChildren()
        .addAll(
            Controls.paragraph(study.name(), Styles.TITLE_4),
            Controls.label(text("sidebar.data"), "heading"),
            layer(
                Step.STREETS,
                Feather.GIT_BRANCH,
                text("data.streets"),
                text("map.kilometres", Math.round(kilometres * 10) / 10.0)),
            layer(
                Step.PEOPLE,
                Feather.USERS,
                text("data.people"),
                study.populations().size() > 1
                    ? text("data.populations", study.populations().size())
                    : Words.number(study.population().size())),
            layer(
                shelters > 0 ? Step.SHELTERS : Step.SAFE_AREA,
                Feather.TRIANGLE,
                text("data.safety"),
                shelters == 0
                    ? text("data.areas", study.destinations().size())
                    : text("data.places", study.destinations().size())),
            layer(
                Step.FLOOD,
                Feather.DROPLET,
                text("data.flood"),
                flood == null
                    ? text("data.none")
                    : study.floods().size() > 1
                        ? text("data.floods", study.floods().size())
                        : flood.name()),
            Controls.label(text("sidebar.runs"), "heading"),
            runs(session));
  }

  private Node layer(Step step, Ikon icon, String name, String value) {
    Label title = new Label(name, new FontIcon(icon));
    title.setMinWidth(USE_PREF_SIZE);
    Label detail = Controls.label(value, Styles.TEXT_MUTED);
    Button button = new Button("", Controls.row(title, Controls.spring(), detail));
    button.setId("data-" + step.name().toLowerCase(Locale.ROOT));
    button.getStyleClass().addAll(Styles.FLAT, "layer");
    button.setTooltip(new Tooltip(text("data.again", value)));
    button.setAccessibleText(name);
    button.setOnAction(event -> importAgain.accept(step));
    return button;
  }

  private static Node runs(Session session) {
    ListView<RunFolder.Entry> list = new ListView<>(session.runs());
    list.setId("runs");
    list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "wrapping");
    list.setPlaceholder(Controls.paragraph(text("empty.runs"), Styles.TEXT_MUTED));
    list.disableProperty().bind(session.running());
    list.setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(RunFolder.@Nullable Entry entry, boolean empty) {
                super.updateItem(entry, empty);
                setPrefWidth(0);
                setGraphic(
                    entry == null
                        ? null
                        : new VBox(
                            Controls.label(
                                text("run.title", String.valueOf(entry.folder().getFileName())),
                                Styles.TEXT_BOLD),
                            Controls.label(
                                text("method.short." + entry.scenario().routing().method().key())),
                            Controls.label(
                                text("run.outcome", entry.safe(), entry.notSafe()),
                                Styles.TEXT_MUTED,
                                Styles.TEXT_SMALL)));
                setContextMenu(
                    entry == null || !session.isProject()
                        ? null
                        : new ContextMenu(
                            Menus.item(
                                "run.delete", null, () -> confirmDeleting(session, entry, list))));
              }
            });
    session
        .shownEntry()
        .subscribe(
            entry -> {
              list.getSelectionModel().clearSelection();
              if (entry != null) {
                list.getSelectionModel().select(entry);
              }
            });
    list.getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            entry -> {
              if (entry != null) {
                session.open(entry);
              }
            });
    VBox.setVgrow(list, Priority.ALWAYS);
    return list;
  }

  private static void confirmDeleting(Session session, RunFolder.Entry entry, Node owner) {
    Alert question =
        Controls.alert(
            Alert.AlertType.CONFIRMATION,
            null,
            text("run.deleteQuestion", String.valueOf(entry.folder().getFileName())),
            owner.getScene().getWindow());
    question.showAndWait().filter(ButtonType.OK::equals).ifPresent(yes -> session.delete(entry));
  }
}
