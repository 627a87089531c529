package highground.formats.source;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.geometry.Point;
import highground.model.study.ImportNote;
import java.util.List;
import org.junit.jupiter.api.Test;

class NotesTest {
  @Test
  void theSameWarningAboutSeveralFilesIsOneLine() {
    Notes notes = new Notes();
    notes.warnOfSafety("day.csv: has a doubt.", 5, List.of(new Point(1, 1)));
    notes.info("day.csv: 7 people.");
    notes.warnOfSafety("night.csv: has a doubt.", 8, List.of(new Point(2, 2)));
    notes.info("night.csv: 9 people.");

    assertThat(notes.all())
        .extracting(ImportNote::text)
        .containsExactly(
            "day.csv, night.csv: has a doubt.", "day.csv: 7 people.", "night.csv: 9 people.");
    assertThat(notes.all().get(0).people()).isEqualTo(8);
    assertThat(notes.all().get(0).places()).hasSize(2);
  }
}
