package highground.formats.netcdf;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import java.util.Arrays;
import java.util.BitSet;

/** Finds the chunks of an HDF5 array that were never written. jHDF reads them as zeros. */
final class UnwrittenChunks {
  private final ChunkedDataset data;
  private final int[] chunkSize;
  private final int[] from;
  private final int[] size;
  private final BitSet cells = new BitSet();

  private UnwrittenChunks(ChunkedDataset data, long[] from, int[] size) {
    this.data = data;
    this.from = Arrays.stream(from).mapToInt(Math::toIntExact).toArray();
    this.size = size;
    chunkSize = data.getChunkDimensions();
  }

  /** The cells of a slice that lie in unwritten chunks, numbered as in the flattened slice. */
  static BitSet cellsIn(ChunkedDataset data, long[] from, int[] size) {
    UnwrittenChunks search = new UnwrittenChunks(data, from, size);
    search.visitChunks(new int[size.length], 0);
    return search.cells;
  }

  private void visitChunks(int[] corner, int dimension) {
    if (dimension == size.length) {
      if (!isWritten(corner)) {
        markCells(corner, 0, 0);
      }
      return;
    }
    int step = chunkSize[dimension];
    for (int at = from[dimension] / step * step;
        at < from[dimension] + size[dimension];
        at += step) {
      corner[dimension] = at;
      visitChunks(corner, dimension + 1);
    }
  }

  /** jHDF does not list the chunks, but it refuses to give one that is missing. */
  private boolean isWritten(int[] corner) {
    try {
      data.getRawChunkBuffer(corner);
      return true;
    } catch (HdfException e) {
      return false;
    }
  }

  private void markCells(int[] corner, int dimension, int outerIndex) {
    int start = outerIndex * size[dimension];
    int first = start + Math.max(0, corner[dimension] - from[dimension]);
    int end =
        start
            + Math.min(size[dimension], corner[dimension] + chunkSize[dimension] - from[dimension]);
    if (dimension == size.length - 1) {
      cells.set(first, end);
    } else {
      for (int index = first; index < end; index++) {
        markCells(corner, dimension + 1, index);
      }
    }
  }
}
