package highground.rendering.export;

import static highground.rendering.text.Texts.text;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jfree.chart.JFreeChart;

/** The pages of a PDF. It is built in memory, since its library hides a failure to write. */
final class Paper {
  private static final float MARGIN = 50;
  private static final Color INK = new Color(Palette.LIGHT.ink());
  private static final Font BODY = new Font(Font.HELVETICA, 10.5f, Font.NORMAL, INK);
  private static final Font CELL = new Font(Font.HELVETICA, 9.5f, Font.NORMAL, INK);
  private static final Font HEAD = new Font(Font.HELVETICA, 9.5f, Font.BOLD, INK);
  private static final Font SMALL = new Font(Font.HELVETICA, 8, Font.NORMAL, Color.GRAY);

  /** What every reader of PDF has letters for, and then short runs of all else. */
  private static final Pattern RUNS =
      Pattern.compile(
          "(?s)([\\x20-\\x7e\\xa0-\\xff–—‘’“”…€•]+)|((?:(?![\\x20-\\x7e\\xa0-\\xff])\\X){1,12})|.");

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Document document;
  private final PdfWriter writer;

  private Paper(Rectangle size, float margin) {
    document = new Document(size, margin, margin, margin, margin);
    writer = PdfWriter.getInstance(document, bytes);
    writer.setStrictImageSequence(true);
    document.addCreator("Highground");
  }

  /** On A4, with the title and a number at the foot of each page. */
  static Paper titled(String title, String subtitle) {
    Paper paper = new Paper(PageSize.A4, MARGIN);
    paper.writer.setPageEvent(
        new PdfPageEventHelper() {
          @Override
          public void onEndPage(PdfWriter writer, Document document) {
            ColumnText.showTextAligned(
                writer.getDirectContent(),
                Element.ALIGN_LEFT,
                paper.phrase(text("report.foot", title, writer.getPageNumber()), SMALL),
                MARGIN,
                MARGIN / 2,
                0);
          }
        });
    paper.document.addTitle(title);
    paper.document.open();
    paper.add(title, new Font(Font.HELVETICA, 20, Font.BOLD, INK), 0);
    paper.add(subtitle, new Font(Font.HELVETICA, 10.5f, Font.NORMAL, Color.GRAY), 0);
    return paper;
  }

  static void writeOnly(Path file, JFreeChart chart, Rectangle2D box) throws IOException {
    Paper paper = new Paper(new Rectangle((float) box.getWidth(), (float) box.getHeight()), 0);
    paper.document.open();
    paper
        .writer
        .getDirectContent()
        .addTemplate(paper.drawing(box, graphics -> chart.draw(graphics, box)), 0, 0);
    paper.write(file);
  }

  void write(Path file) throws IOException {
    document.close();
    Files.write(file, bytes.toByteArray());
  }

  /**
   * Its letters are outlines, so that any script that this computer can show is legible on any
   * other.
   */
  private PdfTemplate drawing(Rectangle2D box, Consumer<Graphics2D> draw) {
    PdfTemplate template =
        writer.getDirectContent().createTemplate((float) box.getWidth(), (float) box.getHeight());
    Graphics2D graphics =
        template.createGraphicsShapes((float) box.getWidth(), (float) box.getHeight());
    draw.accept(graphics);
    graphics.dispose();
    return template;
  }

  private Phrase phrase(String words, Font font) {
    Phrase phrase = new Phrase(1.35f * font.getSize(), "", font);
    RUNS.matcher(words.replace('−', '–').replaceAll("\\p{Cntrl}", " "))
        .results()
        .forEach(
            run ->
                phrase.add(
                    run.group(1) != null
                        ? new Chunk(run.group(), font)
                        : outlined(run.group(), font)));
    return phrase;
  }

  private Chunk outlined(String words, Font font) {
    float size = font.getSize();
    TextLayout layout =
        new TextLayout(
            words,
            new java.awt.Font(
                    java.awt.Font.SANS_SERIF,
                    font.isBold() ? java.awt.Font.BOLD : java.awt.Font.PLAIN,
                    1)
                .deriveFont(size),
            new FontRenderContext(null, true, true));
    return new Chunk(
        Image.getInstance(
            drawing(
                new Rectangle2D.Double(0, 0, layout.getAdvance() + 0.5, 1.25 * size),
                graphics -> {
                  graphics.setColor(font.getColor());
                  graphics.fill(layout.getOutline(AffineTransform.getTranslateInstance(0, size)));
                })),
        0,
        -0.25f * size);
  }

  private void add(String words, Font font, float spaceBefore) {
    Paragraph paragraph = new Paragraph(phrase(words, font));
    paragraph.setSpacingBefore(spaceBefore);
    paragraph.setSpacingAfter(4);
    document.add(paragraph);
  }

  /** Starts a page unless this much of what follows fits under it. */
  void heading(String words, float keepPoints) {
    if (writer.getVerticalPosition(true) - MARGIN < keepPoints + 45) {
      document.newPage();
    }
    add(words, new Font(Font.HELVETICA, 13, Font.BOLD, new Color(Palette.LIGHT.safe())), 12);
  }

  void lead(String words) {
    add(words, new Font(Font.HELVETICA, 12, Font.BOLD, INK), 0);
  }

  void paragraphs(List<String> all) {
    all.forEach(words -> add(words, BODY, 0));
  }

  /** The first row is the head. So many columns on the left hold text, and the others numbers. */
  void table(List<List<String>> rows, int textColumns) {
    float[] widths = new float[rows.get(0).size()];
    for (int column = 0; column < widths.length; column++) {
      widths[column] = column < textColumns ? 2.4f : 1;
    }
    PdfPTable table = new PdfPTable(widths);
    table.setWidthPercentage(100);
    table.setHeaderRows(1);
    table.setSpacingBefore(6);
    table.setSpacingAfter(6);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < widths.length; column++) {
        PdfPCell cell = new PdfPCell(phrase(rows.get(row).get(column), row == 0 ? HEAD : CELL));
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(new Color(Palette.LIGHT.faintInk()));
        cell.setPaddingTop(3);
        cell.setPaddingBottom(5);
        cell.setHorizontalAlignment(
            column < textColumns ? Element.ALIGN_LEFT : Element.ALIGN_RIGHT);
        table.addCell(cell);
      }
    }
    document.add(table);
  }

  void chart(JFreeChart chart) {
    Rectangle2D box = new Rectangle2D.Double(0, 0, 620, 250);
    figure(box, graphics -> chart.draw(graphics, box));
  }

  void figure(Rectangle2D box, Consumer<Graphics2D> draw) {
    fit(Image.getInstance(drawing(box, draw)));
  }

  void newPage() {
    document.newPage();
  }

  void picture(Picture picture) throws IOException {
    fit(Image.getInstance(Pictures.opaque(picture), null));
  }

  private void fit(Image image) {
    image.scaleToFit(document.right() - document.left(), document.top());
    document.add(image);
  }
}
