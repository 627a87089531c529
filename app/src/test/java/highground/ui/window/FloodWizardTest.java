package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Tests the wizard's questions about a flood's values and times. */
@Tag("slow")
class FloodWizardTest extends WindowTestBase {
  @Test
  void centimetresAreRefusedUntilTheUnitIsChosenAndATimeMayHaveItsOwnUnit() throws Exception {
    Path raster = folder.resolve("depth.asc");
    Files.writeString(
        raster, Files.readString(HAMLET.resolve("flood/600.asc")).replace("1.5", "750"));
    Files.copy(HAMLET.resolve("flood/600.prj"), folder.resolve("depth.prj"));
    interact(() -> workbench.drop(List.of(HAMLET.resolve("streets.zip"), raster)));
    await(() -> lookup("#wizard").tryQuery().isPresent() && notes().contains("3 streets"));
    clickOn("#step-flood");
    await(() -> textOf("import-error").contains("when the water comes"));

    fill("import-arrival", "90s");
    await(() -> textOf("import-error").contains("centimetres"));
    assertThat(textOf("import-error")).doesNotContain("--");

    choose("flood-unit", "cm");
    await(() -> notes().contains("7.5 m deep") && notes().contains("after 1:30 min"));

    fill("flood-classes", "750=2");
    await(() -> notes().contains("2.0 m deep"));
  }
}
