package highground.ui.wizard;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.formats.layer.Layer;
import highground.formats.source.Source;
import highground.model.study.Remedy;
import highground.ui.controls.Controls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A page with several named forms of one kind: the populations, or the floods. */
final class MultiFormPage<F extends WizardPage> implements WizardPage {
  /** A form, and the name that the user typed for it. */
  private static final class Item<F extends WizardPage> {
    private final F form;
    private final TextField name = new TextField();
    private final ToggleButton tab = new ToggleButton();

    Item(F form) {
      this.form = form;
    }

    String title() {
      Source source =
          FileInspection.tryRead(() -> Optional.ofNullable(form.source()))
              .flatMap(Function.identity())
              .orElse(null);
      return !name.getText().isBlank()
          ? name.getText().strip()
          : source == null ? "" : source.title();
    }
  }

  private final String key;
  private final Supplier<F> newForm;
  private final Runnable onChange;
  private final List<Item<F>> items = new ArrayList<>();
  private final FlowPane tabs = new FlowPane(4, 4);
  private final VBox shownForm = new VBox(6);
  private final Node form;
  private Item<F> shown;

  MultiFormPage(String key, Supplier<F> newForm, Runnable onChange) {
    this.key = key;
    this.newForm = newForm;
    this.onChange = onChange;
    shown = append();
    show(shown);
    form =
        new VBox(
            8,
            tabs,
            shownForm,
            Controls.row(
                Controls.button(
                    key + "-add", text("import." + key + ".add"), Feather.PLUS, () -> add("")),
                Controls.button(
                    key + "-remove", text("import.remove"), Feather.TRASH_2, this::removeShown)));
  }

  private Item<F> append() {
    Item<F> item = new Item<>(newForm.get());
    item.name.setId(key + "-name");
    item.name.textProperty().addListener((property, before, now) -> onChange.run());
    item.tab.setMnemonicParsing(false);
    item.tab.getStyleClass().add(Styles.SMALL);
    item.tab.setOnAction(event -> show(item));
    items.add(item);
    return item;
  }

  /** Shows an empty form with this name, and returns the form. */
  F add(String name) {
    Item<F> item =
        items.stream().filter(each -> !each.form.isFilled()).findFirst().orElseGet(this::append);
    item.name.setText(name);
    show(item);
    return item.form;
  }

  void showFirst() {
    show(items.get(0));
  }

  private void removeShown() {
    items.remove(shown);
    show(items.isEmpty() ? append() : items.get(0));
  }

  private void show(Item<F> item) {
    shown = item;
    shownForm
        .getChildren()
        .setAll(item.form.form(), Controls.field(text("import.name"), item.name));
    updateTabs();
    onChange.run();
  }

  private void updateTabs() {
    for (Item<F> item : items) {
      item.tab.setText(item.title().isEmpty() ? text("import.new") : item.title());
      item.tab.setSelected(item.equals(shown));
      item.name.setPromptText(item.title());
    }
    tabs.getChildren()
        .setAll(items.size() > 1 ? items.stream().map(item -> item.tab).toList() : List.of());
  }

  /** Reads every filled form; or only the shown form, if {@code all} is false. */
  <T> List<T> read(boolean all, BiFunction<F, String, T> reader) {
    return items.stream()
        .filter(item -> item.form.isFilled() && (all || item.equals(shown)))
        .map(item -> reader.apply(item.form, item.title()))
        .toList();
  }

  F shown() {
    return shown.form;
  }

  @Override
  public Node form() {
    return form;
  }

  @Override
  public boolean isFilled() {
    return items.stream().anyMatch(item -> item.form.isFilled());
  }

  /** A dropped file replaces a file of the same name. Any other file gets its own form. */
  @Override
  public void acceptDroppedFile(Path dropped) {
    Optional<Item<F>> sameName =
        items.stream()
            .filter(
                item ->
                    item.form.isFilled()
                        && Objects.equals(
                            requireNonNull(item.form.source()).file().getFileName(),
                            dropped.getFileName()))
            .findFirst();
    sameName.ifPresent(this::show);
    (sameName.isPresent() ? shown.form : add("")).acceptDroppedFile(dropped);
  }

  @Override
  public @Nullable Source source() {
    return shown.form.source();
  }

  @Override
  public InspectionTask inspectionTask(Consumer<Layer> showRows) {
    updateTabs();
    return shown.form.inspectionTask(showRows);
  }

  @Override
  public String openQuestion() {
    return Stream.concat(Stream.of(shown), items.stream())
        .filter(item -> !item.form.openQuestion().isEmpty())
        .findFirst()
        .map(item -> (items.size() > 1 ? item.title() + ": " : "") + item.form.openQuestion())
        .orElse("");
  }

  /** Passes the remedy to the form of the flood or population that it names. */
  @Override
  public boolean apply(Remedy remedy) {
    return items.stream()
        .filter(item -> item.title().equalsIgnoreCase(remedy.layer()))
        .anyMatch(item -> item.form.apply(remedy));
  }
}
