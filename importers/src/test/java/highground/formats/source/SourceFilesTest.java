package highground.formats.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.model.validation.BadInputException;
import highground.testing.Hamlet;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFilesTest {
  @TempDir Path folder;

  /** The word "water", as zstd and bzip2 pack it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "28b52ffd04582900007761746572911e5ed5",
        "425a68393141592653596ade7843000002018022001480200030cd00c1a06c71772453850906ade78430"
      })
  void aPackedFileIsUnpackedOrRefused(String hex) {
    byte[] packed = HexFormat.of().parseHex(hex);
    Path whole = Hamlet.write(folder.resolve("whole.xml"), packed);
    Path cut = Hamlet.write(folder.resolve("cut.xml"), Arrays.copyOf(packed, 11));

    assertThat(new String(SourceFiles.firstBytes(whole, 99), UTF_8)).isEqualTo("water");
    assertThatThrownBy(() -> SourceFiles.firstBytes(cut, 99)).isInstanceOf(BadInputException.class);
  }

  @Test
  void theFilesThatAreReadWithASourceAreItsCompanions() {
    List<Path> files =
        List.of(
                "a.tif",
                "a.PRJ",
                "a.tif.aux.xml",
                "a.tif.msk",
                "a.tfw",
                "b.gpkg",
                "b.gpkg-wal",
                "a.txt")
            .stream()
            .map(name -> Hamlet.write(folder.resolve(name), ""))
            .toList();

    assertThat(SourceFiles.withCompanions(files.get(0))).isEqualTo(files.subList(0, 5));
    assertThat(SourceFiles.withCompanions(files.get(5))).isEqualTo(files.subList(5, 7));
  }
}
