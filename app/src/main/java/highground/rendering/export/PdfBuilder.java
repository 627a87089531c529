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

/**
 * Builds a PDF from headings, paragraphs, tables and figures. The PDF is built in memory, because
 * the PDF library hides errors in writing a file.
 */
final class PdfBuilder {
  private static final float MARGIN = 50;
  private static final Color TEXT_COLOUR = new Color(Palette.LIGHT.foreground());
  private static final Font BODY = new Font(Font.HELVETICA, 10.5f, Font.NORMAL, TEXT_COLOUR);
  private static final Font TABLE_CELL = new Font(Font.HELVETICA, 9.5f, Font.NORMAL, TEXT_COLOUR);
  private static final Font TABLE_HEADER = new Font(Font.HELVETICA, 9.5f, Font.BOLD, TEXT_COLOUR);
  private static final Font SMALL = new Font(Font.HELVETICA, 8, Font.NORMAL, Color.GRAY);

  /**
   * Splits text into runs. Group 1 matches the characters that every PDF reader has a font for. The
   * rest of the pattern matches short runs of other characters, which are drawn as outlines.
   */
  private static final Pattern CHARACTER_RUNS =
      Pattern.compile(
          "(?s)([\\x20-\\x7e\\xa0-\\xff–—‘’“”…€•]+)|((?:(?![\\x20-\\x7e\\xa0-\\xff])\\X){1,12})|.");

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Document document;
  private final PdfWriter writer;

  private PdfBuilder(Rectangle size, float margin) {
    document = new Document(size, margin, margin, margin, margin);
    writer = PdfWriter.getInstance(document, bytes);
    writer.setStrictImageSequence(true);
    document.addCreator("Highground");
  }

  /** Starts an A4 document, with the title and the page number at the foot of each page. */
  static PdfBuilder titled(String title, String subtitle) {
    PdfBuilder pdf = new PdfBuilder(PageSize.A4, MARGIN);
    pdf.writer.setPageEvent(
        new PdfPageEventHelper() {
          @Override
          public void onEndPage(PdfWriter writer, Document document) {
            ColumnText.showTextAligned(
                writer.getDirectContent(),
                Element.ALIGN_LEFT,
                pdf.phrase(text("report.foot", title, writer.getPageNumber()), SMALL),
                MARGIN,
                MARGIN / 2,
                0);
          }
        });
    pdf.document.addTitle(title);
    pdf.document.open();
    pdf.addParagraph(title, new Font(Font.HELVETICA, 20, Font.BOLD, TEXT_COLOUR), 0);
    pdf.addParagraph(subtitle, new Font(Font.HELVETICA, 10.5f, Font.NORMAL, Color.GRAY), 0);
    return pdf;
  }

  /** Writes a PDF of one page that holds only a chart. */
  static void writeChart(Path file, JFreeChart chart, Rectangle2D box) throws IOException {
    PdfBuilder pdf =
        new PdfBuilder(new Rectangle((float) box.getWidth(), (float) box.getHeight()), 0);
    pdf.document.open();
    pdf.writer
        .getDirectContent()
        .addTemplate(pdf.vectorDrawing(box, graphics -> chart.draw(graphics, box)), 0, 0);
    pdf.write(file);
  }

  void write(Path file) throws IOException {
    document.close();
    Files.write(file, bytes.toByteArray());
  }

  /**
   * Makes a vector drawing. Its letters are outlines, so that any script that this computer can
   * show is also legible on other computers.
   */
  private PdfTemplate vectorDrawing(Rectangle2D box, Consumer<Graphics2D> draw) {
    PdfTemplate template =
        writer.getDirectContent().createTemplate((float) box.getWidth(), (float) box.getHeight());
    Graphics2D graphics =
        template.createGraphicsShapes((float) box.getWidth(), (float) box.getHeight());
    draw.accept(graphics);
    graphics.dispose();
    return template;
  }

  private Phrase phrase(String content, Font font) {
    Phrase phrase = new Phrase(1.35f * font.getSize(), "", font);
    CHARACTER_RUNS
        .matcher(content.replace('−', '–').replaceAll("\\p{Cntrl}", " "))
        .results()
        .forEach(
            run ->
                phrase.add(
                    run.group(1) != null
                        ? new Chunk(run.group(), font)
                        : outlined(run.group(), font)));
    return phrase;
  }

  private Chunk outlined(String content, Font font) {
    float size = font.getSize();
    TextLayout layout =
        new TextLayout(
            content,
            new java.awt.Font(
                    java.awt.Font.SANS_SERIF,
                    font.isBold() ? java.awt.Font.BOLD : java.awt.Font.PLAIN,
                    1)
                .deriveFont(size),
            new FontRenderContext(null, true, true));
    return new Chunk(
        Image.getInstance(
            vectorDrawing(
                new Rectangle2D.Double(0, 0, layout.getAdvance() + 0.5, 1.25 * size),
                graphics -> {
                  graphics.setColor(font.getColor());
                  graphics.fill(layout.getOutline(AffineTransform.getTranslateInstance(0, size)));
                })),
        0,
        -0.25f * size);
  }

  private void addParagraph(String content, Font font, float spaceBefore) {
    Paragraph paragraph = new Paragraph(phrase(content, font));
    paragraph.setSpacingBefore(spaceBefore);
    paragraph.setSpacingAfter(4);
    document.add(paragraph);
  }

  /**
   * Adds a heading. It starts a new page first, unless {@code keepPoints} of the following content
   * fit below the heading.
   */
  void addHeading(String content, float keepPoints) {
    if (writer.getVerticalPosition(true) - MARGIN < keepPoints + 45) {
      document.newPage();
    }
    addParagraph(
        content, new Font(Font.HELVETICA, 13, Font.BOLD, new Color(Palette.LIGHT.safe())), 12);
  }

  void addLeadParagraph(String content) {
    addParagraph(content, new Font(Font.HELVETICA, 12, Font.BOLD, TEXT_COLOUR), 0);
  }

  void addParagraphs(List<String> paragraphs) {
    paragraphs.forEach(content -> addParagraph(content, BODY, 0));
  }

  /**
   * Adds a table whose first row is the header. The first {@code textColumns} columns hold text,
   * and the other columns hold numbers.
   */
  void addTable(List<List<String>> rows, int textColumns) {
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
        PdfPCell cell =
            new PdfPCell(phrase(rows.get(row).get(column), row == 0 ? TABLE_HEADER : TABLE_CELL));
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(new Color(Palette.LIGHT.faintForeground()));
        cell.setPaddingTop(3);
        cell.setPaddingBottom(5);
        cell.setHorizontalAlignment(
            column < textColumns ? Element.ALIGN_LEFT : Element.ALIGN_RIGHT);
        table.addCell(cell);
      }
    }
    document.add(table);
  }

  void addChart(JFreeChart chart) {
    Rectangle2D box = new Rectangle2D.Double(0, 0, 620, 250);
    addFigure(box, graphics -> chart.draw(graphics, box));
  }

  void addFigure(Rectangle2D box, Consumer<Graphics2D> draw) {
    addScaledToFit(Image.getInstance(vectorDrawing(box, draw)));
  }

  void newPage() {
    document.newPage();
  }

  void addPicture(Picture picture) throws IOException {
    addScaledToFit(Image.getInstance(ImageFiles.opaque(picture), null));
  }

  private void addScaledToFit(Image image) {
    image.scaleToFit(document.right() - document.left(), document.top());
    document.add(image);
  }
}
